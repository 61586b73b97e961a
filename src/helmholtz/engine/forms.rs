//! The form of each kind of term of the Helmholtz energy, and the properties that follow from their sums.
//!
//! Each is written once, as named steps. `forms!` makes of them both a function, which the compiler
//! turns into vector code, and `STEPS`, the same lines in the language of formulas, which can be inspected.
//! The equations are numbered as in GOST R 8.991. Here δ = ρ/ρ_r and τ = T_r/T.
#![allow(non_snake_case, clippy::too_many_arguments)]

use crate::lanes::Lanes;

/// `fn name(variables; constants) -> Results { some, steps } { step = value; … }`.
///
/// A value must mean the same in Rust and in a formula, so it has no `^`. A variable that the engine
/// has ready, such as a power of δ, is defined for the reader by a formula after `given`. So is a term's
/// share `f_0` of the ideal gas's energy, which no property needs.
macro_rules! forms {
    ($(
        $(#[$attribute:meta])*
        fn $name:ident($($variable:ident),*; $($constant:ident),*) -> $results:ident { $($result:ident),+ }
        $(given $given:literal)* { $($step:ident = $value:expr;)+ }
    )*) => {$(
        $(#[$attribute])*
        #[inline(always)]
        pub(super) fn $name<const N: usize>($($variable: Lanes<N>,)* $($constant: f64),*) -> $results<N> {
            $(let $step = $value;)+
            $results { $($result: Lanes::from($result)),+ }
        }

        pub(super) mod $name {
            pub(crate) const STEPS: &str =
                concat!($($given, "\n",)* $(stringify!($step), " = ", stringify!($value), "\n"),+);
        }
    )*};
}

/// The steps that a form hands on, each in lanes.
macro_rules! results {
    ($($(#[$attribute:meta])* $name:ident { $($step:ident),+ })*) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy)]
        pub(crate) struct $name<const N: usize> {
            $(pub $step: Lanes<N>),+
        }
    )*};
}

/// For the results that are summed, and for a factor that a term lacks.
macro_rules! zeros {
    ($($name:ident { $($step:ident),+ })*) => {$(
        impl<const N: usize> $name<N> {
            pub(super) const ZERO: Self = Self { $($step: Lanes::ZERO),+ };
        }
    )*};
}

zeros! {
    InDensity { D, x, U }
    InTemperature { E, y, Q }
    Coefficients { c, c_Y, c_YY }
}

results! {
    /// A term's factor exp(D) in δ, with its shares x of X (23) and U (24).
    InDensity { D, x, U }
    /// A term's factor exp(E) in τ, with its shares y of Y (25) and Q (26).
    InTemperature { E, y, Q }
    /// All of a term that depends on τ: alone, times Y, and times Y(Y + 1) + Q.
    Coefficients { c, c_Y, c_YY }
    /// All of a term that depends on δ: alone, times X, and times X(X + 1) + U.
    OfDensity { psi, psi_X, psi_XX }
    /// A term f of the residual energy, and f times the weights of eqs. (17)–(22).
    Shares { f, f_X, f_XX, f_Y, f_XY, f_YY }
    /// f_r and the complexes A₀ to A₅ of eqs. (17)–(22).
    Complexes { f, a0, a1, a2, a3, a4, a5 }
    /// Shares of h₀/(RT), of s₀/R at the reducing density, and of c_v0/R, without the reference state's offsets.
    Ideal { h_0, s_0, cv_0 }
    /// In the base units. The last three are s₀(τ), |δ·∂h/∂δ| and |δ·∂s/∂δ|, for eqs. (41) and (42).
    Properties { rho, p, h, s, cv, cp, w, alpha_p, dp_dT, dp_drho, drho_dp, s_ideal, h_by_density, s_by_density }
}

forms! {
    /// exp(−g·δˡ).
    fn power_in_density(delta_l; l, g) -> InDensity { D, x, U } given "delta_l = delta^l" {
        D = -g * delta_l;
        x = l * D;
        U = l * x;
    }

    /// exp(−η(δ − ε)²).
    fn gaussian_in_density(delta; eta, epsilon) -> InDensity { D, x, U } {
        from_epsilon = delta - epsilon;
        D = -eta * from_epsilon * from_epsilon;
        x = -2.0 * eta * delta * from_epsilon;
        U = -2.0 * eta * delta * (delta + from_epsilon);
    }

    /// exp(−g_τ·τᵐ).
    fn power_in_temperature(ln_tau; m, g_tau) -> InTemperature { E, y, Q } {
        E = -g_tau * exp(m * ln_tau);
        y = -m * E;
        Q = m * m * E;
    }

    /// exp(−β(τ − γ)²).
    fn gaussian_in_temperature(tau; beta, gamma) -> InTemperature { E, y, Q } {
        from_gamma = tau - gamma;
        E = -(beta * from_gamma * from_gamma);
        y = 2.0 * beta * tau * from_gamma;
        Q = -2.0 * beta * tau * (tau + from_gamma);
    }

    /// exp(1/(β(τ − γ)² + b)), as in the terms of Gao.
    fn gao_in_temperature(tau; beta, gamma, b) -> InTemperature { E, y, Q } {
        from_gamma = tau - gamma;
        E = 1.0 / (beta * from_gamma * from_gamma + b);
        scale = 2.0 * beta * tau * E * E;
        y = scale * from_gamma;
        Q = scale * (4.0 * beta * tau * from_gamma * from_gamma * E - tau - from_gamma);
    }

    /// n·τᵗ·exp(E): eqs. (4) and (25).
    fn coefficients(ln_tau, E, y, Q; n, t) -> Coefficients { c, c_Y, c_YY } {
        c = n * exp(t * ln_tau + E);
        Y = y - t;
        c_Y = c * Y;
        c_YY = c * (Y * (Y + 1.0) + Q);
    }

    /// δᵈ·exp(D): eqs. (4) and (23).
    fn of_density(delta_d, exp_D, x, U; d) -> OfDensity { psi, psi_X, psi_XX }
    given "delta_d = delta^d" given "exp_D = exp(D)" {
        psi = exp_D * delta_d;
        X = x + d;
        psi_X = psi * X;
        psi_XX = psi * (X * (X + 1.0) + U);
    }

    /// A term is the product of those two.
    fn product(c, c_Y, c_YY, psi, psi_X, psi_XX;) -> Shares { f, f_X, f_XX, f_Y, f_XY, f_YY } {
        f = c * psi;
        f_X = c * psi_X;
        f_XX = c * psi_XX;
        f_Y = c_Y * psi;
        f_XY = c_Y * psi_X;
        f_YY = c_YY * psi;
    }

    /// n·Δᵇ·δ·exp(−C(δ − 1)² − D(τ − 1)²), by which water and carbon dioxide follow the critical point:
    /// IAPWS R6-95, Table 5. The floors of 10⁻⁴⁰ keep the powers finite on the critical isochore.
    fn non_analytic(tau, delta; n, a, b, beta, A, B, C, D) -> Shares { f, f_X, f_XX, f_Y, f_XY, f_YY } {
        x = delta - 1.0;
        y = tau - 1.0;
        square = max(x * x, 1e-40);
        ln_square = ln(square);
        u = exp((0.5 / beta - 1.0) * ln_square);
        v = exp((a - 1.0) * ln_square);
        theta = A * square * u - y;
        Delta = max(theta * theta + B * square * v, 1e-40);
        // ∂Δ/∂δ over (δ − 1), and ∂²Δ/∂δ².
        slope = 2.0 * A / beta * theta * u + 2.0 * B * a * v;
        bend = slope + 4.0 * B * a * (a - 1.0) * v + 2.0 * A * A / (beta * beta) * square * u * u
            + 4.0 * A / beta * (0.5 / beta - 1.0) * theta * u;
        // The derivatives of ln Δ, and then of ln f, each times its variables.
        per_Delta = 1.0 / Delta;
        by_delta = x * slope * per_Delta;
        by_tau = -2.0 * theta * per_Delta;
        d = 1.0 + delta * (b * by_delta - 2.0 * C * x);
        t = tau * (b * by_tau - 2.0 * D * y);
        dd = delta * delta * (b * (bend * per_Delta - by_delta * by_delta) - 2.0 * C) - 1.0;
        dt = delta * tau * b * (-2.0 * A / beta * x * u * per_Delta - by_delta * by_tau);
        tt = tau * tau * (b * (2.0 * per_Delta - by_tau * by_tau) - 2.0 * D);
        f = n * delta * exp(b * ln(Delta) - (C * x * x + D * y * y));
        f_X = f * d;
        f_XX = f * (d * (d + 2.0) + dd);
        f_Y = -f * t;
        f_XY = -f * (d * t + dt);
        f_YY = f * (t * t + tt);
    }

    /// Eqs. (17)–(22), from the sums over all terms.
    fn complexes(f, f_X, f_XX, f_Y, f_XY, f_YY;) -> Complexes { f, a0, a1, a2, a3, a4, a5 } {
        a0 = f_X;
        a1 = f_XX;
        a2 = f_X + f_XY;
        a3 = f_X - f_Y;
        a4 = -(f + f_Y);
        a5 = -f_YY;
    }

    /// a₁ + a₂τ + a₃·ln τ, of the ideal gas: eqs. (13)–(16).
    fn ideal_lead(tau, ln_tau; a1, a2, a3) -> Ideal { h_0, s_0, cv_0 }
    given "f_0 = a1 + a2 * tau + a3 * ln_tau" {
        h_0 = 1.0 + a3 + a2 * tau;
        s_0 = a3 * (1.0 - ln_tau) - a1;
        cv_0 = a3;
    }

    /// n·τᵗ.
    fn ideal_power(ln_tau; n, t) -> Ideal { h_0, s_0, cv_0 } given "f_0 = n * tau^t" {
        f = n * exp(t * ln_tau);
        h_0 = t * f;
        s_0 = (t - 1.0) * f;
        cv_0 = t * (1.0 - t) * f;
    }

    /// n·ln(1 + c·exp(−θτ)).
    fn planck(tau; n, theta, c) -> Ideal { h_0, s_0, cv_0 }
    given "f_0 = n * ln(1 + c * exp(-theta * tau))" {
        e = -c * exp(-(theta * tau));
        d = theta * tau / (1.0 - e);
        h_0 = n * e * d;
        s_0 = n * (e * d - ln(1.0 - e));
        cv_0 = n * e * d * d;
    }

    /// A term n·Tᵗ of c_p⁰/R, and its integrals.
    fn heat_capacity(ln_T; n, t) -> Ideal { h_0, s_0, cv_0 }
    given "f_0 = -n * T^t / (t * (t + 1))" {
        cv_0 = n * exp(t * ln_T);
        h_0 = cv_0 * (1.0 / (t + 1.0));
        s_0 = cv_0 * (1.0 / t);
    }

    /// The same where t = 0, and the integral for s is a logarithm.
    fn constant_heat_capacity(ln_T; n) -> Ideal { h_0, s_0, cv_0 } given "f_0 = n * (1 - ln_T)" {
        cv_0 = n;
        h_0 = n;
        s_0 = n * ln_T;
    }

    /// The same where t = −1, and the integral for h is a logarithm.
    fn reciprocal_heat_capacity(ln_T; n) -> Ideal { h_0, s_0, cv_0 }
    given "f_0 = n * (1 + ln_T) / T" {
        cv_0 = n * exp(-ln_T);
        h_0 = cv_0 * ln_T;
        s_0 = -cv_0;
    }

    /// Eqs. (5) and (8)–(12). Δh₀ and Δs₀ set the origin of h and s.
    fn properties(T, per_T, delta, h_0, s_0, cv_0, a0, a1, a2, a3, a4, a5, stiffness; R, rho_r, dh_0, ds_0)
    -> Properties { rho, p, h, s, cv, cp, w, alpha_p, dp_dT, dp_drho, drho_dp, s_ideal, h_by_density, s_by_density }
    given "per_T = 1 / T" given "stiffness = 1 + a1" {
        rho = delta * rho_r;
        RT = R * T;
        softness = 1.0 / stiffness;
        p = 1e-3 * rho * RT * (1.0 + a0);
        h = R * (h_0 * T) + dh_0 + RT * a3;
        s_ideal = R * s_0 + ds_0;
        s = s_ideal + R * (a4 - ln(delta));
        cv = R * (cv_0 + a5);
        cp = cv + R * (1.0 + a2) * (1.0 + a2) * softness;
        w = sqrt(1e3 * RT * cp / cv * stiffness);
        alpha_p = (1.0 + a2) * softness * per_T;
        dp_dT = 1e-3 * rho * R * (1.0 + a2);
        dp_drho = 1e-3 * RT * stiffness;
        drho_dp = 1e3 / R * softness * per_T;
        h_by_density = RT * abs(a1 - a2);
        s_by_density = R * abs(1.0 + a2);
    }
}

/// The functions of a formula that the forms use.
macro_rules! functions {
    ($($name:ident),*) => {$(
        #[inline(always)]
        fn $name<const N: usize>(x: Lanes<N>) -> Lanes<N> {
            x.$name()
        }
    )*};
}
functions!(exp, ln, sqrt, abs);

#[inline(always)]
fn max<const N: usize>(x: Lanes<N>, floor: f64) -> Lanes<N> {
    x.max(floor.into())
}
