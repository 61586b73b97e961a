//! The page's server keeps to its own browser and to memory. `tests/browser` drives the page itself.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};

use crate::folder::{Folder, assert_holds};

struct Server {
    child: Child,
    host: String,
    token: String,
    folder: Folder,
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).unwrap();
    }
}

impl Server {
    fn start() -> Self {
        let folder = Folder::new();
        let mut child = folder
            .program("ui --no-open --port 0")
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let address = BufReader::new(child.stdout.take().unwrap())
            .lines()
            .next()
            .unwrap()
            .unwrap();
        let parts: Vec<&str> = address.split('/').collect();
        assert!(
            parts[2].starts_with("127.0.0.1:") && parts[3].len() == 32,
            "{address}"
        );
        Self {
            child,
            host: parts[2].to_owned(),
            token: parts[3].to_owned(),
            folder,
        }
    }

    /// Promises a body of `length` bytes, and sends `body`.
    fn begin(&self, request: &str, headers: &str, body: &str, length: usize) -> TcpStream {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        let head = format!(
            "{request} HTTP/1.1\r\n{headers}\r\nConnection: close\r\nContent-Length: {length}\r\n\r\n"
        );
        stream.write_all((head + body).as_bytes()).unwrap();
        stream
    }

    fn begin_job(&self, job: &str, id: usize, body: &str, length: usize) -> TcpStream {
        let request = format!("POST /{}/api/en/{job}/{id}", self.token);
        self.begin(&request, &format!("Host: {}", self.host), body, length)
    }

    fn send(&self, request: &str, headers: &str, body: &str) -> String {
        response(self.begin(request, headers, body, body.len()))
    }

    fn is_working_on(&self, id: usize) -> bool {
        let request = format!("GET /{}/progress/{id}", self.token);
        !self
            .send(&request, &format!("Host: {}", self.host), "")
            .ends_with("null")
    }

    fn post(&self, job: &str, body: &str) -> String {
        response(self.begin_job(job, 1, body, body.len()))
    }

    fn ask(&self, job: &str, fields: Value) -> String {
        self.post(job, &json!({ "fields": fields }).to_string())
    }
}

fn response(mut stream: TcpStream) -> String {
    let mut response = Vec::new();
    stream.read_to_end(&mut response).unwrap();
    String::from_utf8_lossy(&response).into_owned()
}

#[test]
fn only_the_pages_own_address_is_answered() {
    let server = Server::start();
    let page = format!("GET /{}/", server.token);
    let own = format!("Host: {}", server.host);
    assert_holds(
        &server.send(&page, &own, ""),
        &["200 OK", "default-src 'none'", "main.js"],
    );
    for (request, headers) in [
        ("GET /", own.clone()),
        (&format!("GET /{}/", "0".repeat(32)), own.clone()),
        (&page, own.replace("127.0.0.1", "other.example")),
        (&page, format!("{own}\r\nOrigin: http://other.example")),
    ] {
        assert_holds(&server.send(request, &headers, ""), &["403 Forbidden"]);
    }
}

#[test]
fn no_name_reaches_the_disk() {
    let server = Server::start();
    server.folder.run("init ethanol").exits(0);
    for fluid in ["ethanol.toml".into(), server.folder.path("ethanol.toml")] {
        assert_holds(
            &server.ask("fluid", json!({ "fluid": fluid })),
            &["422", "cannot read"],
        );
    }
    let grid = json!({ "fluid": "ethanol", "table": [{ "kind": "constants" }] });
    assert_holds(
        &server.ask("build", json!({ "name": "../my.toml", "grid": grid })),
        &["200 OK", "%PDF"],
    );
    assert_eq!(server.folder.names(""), ["ethanol.toml"]);
}

#[test]
fn a_bad_request_is_refused_and_the_next_is_answered() {
    let server = Server::start();
    for body in [
        "",
        "{",
        "{\"files\":[[\"a\",99]]}\nshort",
        "{\"fields\":{\"grid\":5}}",
    ] {
        assert_holds(&server.post("preview", body), &["422", "could not be read"]);
    }
    let axis = json!({ "from": 1, "to": 90, "count": 2000 });
    let table = json!({ "kind": "isobars", "pressures": axis, "temperatures": { "from": 300, "to": 400, "count": 2000 } });
    let fields = json!({ "name": "my.toml", "format": "csv", "grid": { "fluid": "ethanol", "title": "<b>", "table": [table] } });
    assert_holds(
        &server.ask("build", fields.clone()),
        &["422", "at most 1000000"],
    );
    assert_holds(
        &server.ask("preview", fields),
        &["200 OK", "&lt;b&gt;", "783,"],
    );
}

#[test]
fn stalled_uploads_time_out_and_give_up_their_places() {
    let server = Server::start();
    let uploads = [1, 2, 3, 4].map(|id| server.begin_job("check", id, "{", 1000));
    for upload in uploads {
        assert_holds(&response(upload), &["408", "stopped arriving"]);
    }
    assert_holds(
        &server.ask("fluid", json!({ "fluid": "water" })),
        &["200 OK"],
    );
}

#[test]
fn abandoned_jobs_give_up_their_places() {
    let server = Server::start();
    let axis = |from: u32, to: u32| json!({ "from": from, "to": to, "count": 1000 });
    let table =
        json!({ "kind": "isobars", "pressures": axis(1, 90), "temperatures": axis(300, 400) });
    let grid = json!({ "fluid": "water", "propagate": true, "table": [table] });
    let body =
        json!({ "fields": { "name": "my.toml", "format": "xlsx", "grid": grid } }).to_string();
    let jobs = [1, 2, 3, 4].map(|id| server.begin_job("build", id, &body, body.len()));
    while !(1..=4).any(|id| server.is_working_on(id)) {
        thread::sleep(Duration::from_millis(20));
    }
    assert_holds(&server.ask("fluid", json!({ "fluid": "water" })), &["429"]);
    drop(jobs);
    assert_holds(
        &server.ask("fluid", json!({ "fluid": "water" })),
        &["200 OK"],
    );
}

/// The requests are those of the page of the release 71eb45f.
#[test]
fn released_requests_are_answered_with_the_released_keys() {
    let server = Server::start();
    let text = "t, °C;ρ, кг/м³\n20;795,13\n";
    let ask = |job: &str, fields: Value| {
        let head = json!({ "fields": fields, "files": [["data.csv", text.len()]] });
        server.post(job, &format!("{head}\n{text}"))
    };
    let grid = json!({ "fluid": "ethanol", "table": [{ "kind": "isobars", "pressures": 0.1, "temperatures": 300 }] });
    let tables = json!({ "name": "my.toml", "original": "# Mine\nfluid = 'water'", "grid": grid, "format": "csv" });
    let record = json!({
        "fluid": "ethanol", "file": "data.csv", "pressure": "1 atm", "number": "7", "template": "gost-ru", "format": "pdf",
    });
    let point = json!({ "fluid": "ethanol", "inputs": [["T", "300"], ["p", "0.1"]], "properties": ["rho"] });
    let opened = json!({ "name": "a.toml", "built_in": "ethanol-control" });
    let cases: [(&str, &Value, &[&str]); 11] = [
        (
            "vocabulary",
            &json!({}),
            &["\"properties\":", "\"kinds\":", "\"fluids\":", "\"grids\":"],
        ),
        (
            "fluid",
            &point,
            &["\"name\":", "\"summary\":", "\"warnings\":"],
        ),
        ("open", &opened, &["\"original\":", "\"grid\":"]),
        ("save", &tables, &["\"warnings\":[]", "# Mine", "ethanol"]),
        ("preview", &tables, &["\"html\":", "\"doubts\":", "783,54"]),
        ("build", &tables, &["783.5"]),
        ("point", &point, &["783.54"]),
        (
            "check",
            &record,
            &[
                "\"verdict\":\"fails\"",
                "\"failures\":[[2,2,789.4",
                "\"remarks\":",
            ],
        ),
        ("check-report", &record, &["%PDF"]),
        ("verify", &record, &["\"verdict\":\"passes\""]),
        ("verify-report", &record, &["%PDF"]),
    ];
    for (job, fields, parts) in cases {
        let reply = ask(job, fields.clone());
        assert_holds(&reply, &["200 OK"]);
        assert_holds(&reply, parts);
    }
}
