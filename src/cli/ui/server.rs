//! HTTP: the page's files, and its jobs on threads of their own.

use std::io;
use std::net::TcpListener;
use std::sync::Arc;

use axum::Router;
use axum::body::Body;
use axum::extract::{Request, State};
use axum::http::{Method, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde_json::{Value, json};
use time::{OffsetDateTime, UtcOffset};

use super::guard::{self, Guard};
use super::jobs::{self, Failure, Job, Reply};
use super::request::Submission;
use super::transfer::{self, BODY_MEBIBYTES, Refusal};
use super::work::{MOST_JOBS, Running};
use super::{assets, messages};
use crate::Language;
use crate::cli::manual;
use crate::front;

struct Server {
    guard: Guard,
    running: Running,
    zone: UtcOffset,
}

/// Answers until the program is stopped.
pub(super) fn serve(listener: TcpListener, guard: Guard, zone: UtcOffset) -> io::Result<()> {
    let server = Arc::new(Server {
        guard,
        running: Running::default(),
        zone,
    });
    let router = Router::new().fallback(answer).with_state(server);
    listener.set_nonblocking(true)?;
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()?;
    runtime
        .block_on(async { axum::serve(tokio::net::TcpListener::from_std(listener)?, router).await })
}

async fn answer(State(server): State<Arc<Server>>, request: Request) -> Response {
    let (head, body) = request.into_parts();
    let mut response = match server.guard.route(head.uri.path(), &head.headers) {
        None => forbidden(),
        Some(route) if head.method == Method::GET => get(&server, route),
        Some(route) if head.method == Method::POST => post(&server, route, body).await,
        Some(_) => StatusCode::METHOD_NOT_ALLOWED.into_response(),
    };
    guard::protect(response.headers_mut());
    response
}

fn forbidden() -> Response {
    let lines = [Language::Russian, Language::English].map(|own| messages::forbidden().text(own));
    (StatusCode::FORBIDDEN, lines.join("\n")).into_response()
}

fn get(server: &Server, route: &str) -> Response {
    if let Some(id) = route.strip_prefix("progress/") {
        return json_response(StatusCode::OK, &json!(server.running.share_done(id)));
    }
    if route == "manual-ru.html" {
        let headers = [
            (header::CONTENT_TYPE, "text/html; charset=utf-8"),
            (header::CONTENT_SECURITY_POLICY, guard::MANUAL_POLICY),
        ];
        return (headers, manual::html()).into_response();
    }
    match assets::find(route) {
        Some((media_type, text)) => ([(header::CONTENT_TYPE, media_type)], text).into_response(),
        None => StatusCode::NOT_FOUND.into_response(),
    }
}

/// The route is `api/LANGUAGE/JOB/ID`.
async fn post(server: &Server, route: &str, body: Body) -> Response {
    let ["api", code, name, id] = route.split('/').collect::<Vec<_>>()[..] else {
        return StatusCode::NOT_FOUND.into_response();
    };
    let (Some(language), Some(run)) = (Language::from_code(code), jobs::find(name)) else {
        return StatusCode::NOT_FOUND.into_response();
    };
    let refuse = |status, failure: Failure| json_response(status, &failure.json(language));

    let Some(awaited) = server.running.start(id).await else {
        return refuse(
            StatusCode::TOO_MANY_REQUESTS,
            messages::busy(MOST_JOBS).into(),
        );
    };
    let body = match transfer::receive(body).await {
        Ok(body) => body,
        Err(Refusal::TooLarge) => {
            return refuse(
                StatusCode::PAYLOAD_TOO_LARGE,
                messages::too_large(BODY_MEBIBYTES).into(),
            );
        }
        Err(Refusal::Stalled) => {
            return refuse(StatusCode::REQUEST_TIMEOUT, messages::stalled().into());
        }
    };
    let progress = Arc::clone(&awaited.0);
    let today = OffsetDateTime::now_utc().to_offset(server.zone).date();
    let job = move || {
        Ok(run(&Job {
            submission: Submission::read(&body)?,
            language,
            today,
            progress,
        }))
    };
    let contained = || front::contain(job).unwrap_or_else(|error| Err(error.into()));
    match tokio::task::spawn_blocking(contained).await {
        Ok(Ok(Reply::Json(value))) => json_response(StatusCode::OK, &value),
        Ok(Ok(Reply::File(download))) => download.into_response(),
        Ok(Err(failure)) => refuse(StatusCode::UNPROCESSABLE_ENTITY, failure),
        Err(_) => StatusCode::INTERNAL_SERVER_ERROR.into_response(),
    }
}

fn json_response(status: StatusCode, value: &Value) -> Response {
    (
        status,
        [(header::CONTENT_TYPE, "application/json")],
        value.to_string(),
    )
        .into_response()
}
