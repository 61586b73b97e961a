"""The properties of a result, as its attributes."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any, Generic, TypeVar, overload

from . import _native

#: A number for one state, and an array for many.
Value = TypeVar("Value")


class Property:
    """An attribute whose value the result finds when it is read."""

    def __init__(self, meaning: str, unit: str = "") -> None:
        self.unit = unit
        self.__doc__ = f"{meaning}, in {unit}." if unit else f"{meaning}."

    def __set_name__(self, owner: type, attribute: str) -> None:
        self.name = attribute.rstrip("_")

    @overload
    def __get__(self, result: None, owner: type) -> Property: ...
    @overload
    def __get__(self, result: Properties[Value], owner: type) -> Value: ...
    def __get__(self, result: Properties[Any] | None, owner: type) -> Any:
        return self if result is None else result._figure(self.name, False)

    def __set__(self, result: object, value: object) -> None:
        raise AttributeError(f"{self.name} is a result, and cannot be set")


class Properties(ABC, Generic[Value]):
    """Every property, in SI units on a mass basis. One that the fluid or the state lacks is NaN."""

    T = Property("Temperature", "K")
    p = Property("Absolute pressure", "Pa")
    rho = Property("Density", "kg/m3")
    h = Property("Enthalpy", "J/kg")
    s = Property("Entropy", "J/(kg K)")
    cv = Property("Isochoric heat capacity", "J/(kg K)")
    cp = Property("Isobaric heat capacity", "J/(kg K)")
    w = Property("Speed of sound", "m/s")
    mu = Property("Dynamic viscosity", "Pa s")
    lambda_ = Property("Thermal conductivity", "W/(m K)")
    dh_vap = Property("Heat of vaporisation, at saturation only", "J/kg")
    alpha_p = Property("Isobaric expansivity", "1/K")
    v = Property("Specific volume", "m3/kg")
    u = Property("Internal energy", "J/kg")
    g = Property("Gibbs energy", "J/kg")
    Z = Property("Compressibility factor")
    nu = Property("Kinematic viscosity", "m2/s")
    a = Property("Thermal diffusivity", "m2/s")
    Pr = Property("Prandtl number")
    k = Property("Isentropic exponent")
    mu_jt = Property("Joule-Thomson coefficient", "K/Pa")
    kappa_t = Property("Isothermal compressibility", "1/Pa")
    sigma = Property("Surface tension, at saturation only", "N/m")
    x = Property("The vapour's fraction of the mass, in saturated and two-phase states")
    B = Property("Second virial coefficient", "m3/kg")
    c_sat = Property("Heat capacity along the saturation line", "J/(kg K)")
    strength = Property("Alcohol's fraction of a solution's volume at 20 °C")
    mass_fraction = Property("The solute's fraction of the mass")
    reading = Property("What a glass alcoholometer shows at T, as a fraction by volume")
    mass_reading = Property("What a hydrometer shows at T, as a fraction by mass")
    humidity = Property("Relative humidity, as a fraction")
    litres = Property("The volume of pure alcohol at 20 °C in a unit volume of the solution")

    def value(self, name: str) -> Value:
        """The property of this name: `"rho"`, `"lambda"`, or any other name that a grid may use."""
        return self._figure(_native.property_named(name), False)

    def uncertainty(self, name: str) -> Value:
        """The uncertainty of a property: absolute, in its SI unit. It is NaN where the source gives none."""
        return self._figure(_native.property_named(name), True)

    @abstractmethod
    def _figure(self, name: str, is_uncertainty: bool) -> Value: ...


# `lambda` is a keyword, and yet `getattr` should take every name that the CSV has.
setattr(Properties, "lambda", Properties.lambda_)


def unit_of(name: str) -> str:
    attribute: Property = getattr(Properties, name)
    return attribute.unit
