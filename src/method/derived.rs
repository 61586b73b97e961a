//! The properties that follow from others, in the base units. A test holds these equal to what `State` computes.

use super::{Expr, Method, Topic};
use crate::quantity::Property;

/// `_l` marks the saturated liquid and `_v` the vapour. `c_sat` has dp_s/dT by Clapeyron's equation.
const STEPS: &str = "
v = 1 / rho
u = h - 1e3 * p / rho
g = h - T * s
Z = 1e3 * p / (rho * R * T)
nu = mu / rho
a = lambda / (rho * cp)
Pr = mu * cp / lambda
k = 1e-6 * rho * w^2 / p
mu_jt = 1e3 * (T * alpha_p - 1) / (rho * cp)
kappa_t = 1e6 * cp / (rho * cv * w^2)
B = limit(rho, a0 / rho)
x = (1 / rho - 1 / rho_l) / (1 / rho_v - 1 / rho_l)
dh_vap = h_v - h_l
c_sat = cp - alpha_p * (h_v - h_l) / (rho * (1 / rho_v - 1 / rho_l))
";

/// A property is left out if the method lacks one that it needs.
pub(super) fn add(method: &mut Method, properties: &[Property]) {
    let mut scope = method.shared.clone();
    scope.declare("properties", &["h", "s", "alpha_p", "a0"]);
    scope.declare("saturation", &["rho_l", "rho_v", "h_l", "h_v"]);
    let values = scope.expand(STEPS);
    for property in Property::all().filter(|own| properties.contains(own)) {
        let value = values.get(property.name());
        if !value.has(|part| *part == Expr::Nothing) {
            let name = Expr::name(format!("derived.{}", property.name()));
            method.define(Topic::Derived, name, value);
        }
    }
}
