use super::*;

fn text(expression: &Expr) -> String {
    expression.text(4, &|sheet| if sheet == "own" { "" } else { "Other!" })
}

fn result(expression: &Expr) -> Value {
    evaluate::result(&Workbook::default(), expression, 0)
}

#[test]
fn a_minus_keeps_its_meaning_beside_a_power() {
    let x = || Expr::Name("x".to_owned());
    let negated = |inner: Expr| Expr::Negation(Box::new(inner));
    assert_eq!(text(&negated(x().binary(Sign::Power, 2.0))), "-(x^2)");
    assert_eq!(text(&negated(x()).binary(Sign::Power, -2.0)), "(-x)^(-2)");
    let tower = x().binary(Sign::Power, x().binary(Sign::Power, 1e-7));
    assert_eq!(text(&tower), "x^(x^1E-7)");
    assert_eq!(text(&(x() - (x() - 1.0) / (x() * 2.0))), "x-(x-1)/(x*2)");
}

#[test]
fn a_cell_with_no_row_is_in_the_row_of_the_formula() {
    let own = Address {
        sheet: "own",
        row: None,
        column: 27,
    };
    let other = Address::new("other", 0, 1).area(3, 1);
    let formula = Expr::from(other).item(own).join("\"");
    assert_eq!(text(&formula), r#"INDEX(Other!$B$1:$B$3,AB5)&"""""#);
}

#[test]
fn results_follow_the_rules_of_excel() {
    assert_eq!(
        result(&Expr::from(0.0).binary(Sign::Power, 0.0)),
        Value::Error
    );
    assert_eq!(result(&(Expr::empty() + 0.0)), Value::Error);
    assert_eq!(result(&Expr::empty().exceeds(1e300)), Value::Logical(true));
    let unknown = Function::And.of([Expr::from(1.0).equals(2.0), Function::Na.of([])]);
    assert_eq!(result(&unknown), Value::Error);
}
