//! Checks JavaScript values. wasm-bindgen's own conversions would wrap, round or trap on a malformed one.

use std::cell::RefCell;

use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;

use crate::{Among, Axis, Bound, Error, Expression, Query, Result, Semigroup, Sequence, Table, notation};

fn malformed(name: &str, expected: &'static str, value: &JsValue) -> Error {
    let json = js_sys::JSON::stringify(value).ok().and_then(|json| json.as_string());
    let kind = || format!("of type {}", value.js_typeof().as_string().unwrap_or_default());
    let number = value.dyn_ref::<js_sys::Number>().and_then(|number| number.to_string_with_radix(10).ok());
    let found = number.map(String::from).or(json).unwrap_or_else(kind);
    Error::malformed(name, expected, found.chars().take(60).collect::<String>())
}

pub fn integer(name: &str, value: &JsValue) -> Result<i64> {
    let whole = value.as_f64().filter(|number| number.fract() == 0.0);
    whole.map(|number| number as i64).ok_or_else(|| malformed(name, "an integer", value))
}

/// A natural number. One past 32 bits is past every limit, and stays so when it saturates.
pub fn natural(name: &str, value: &JsValue) -> Result<u32> {
    let number = u64::try_from(integer(name, value)?).map_err(|_| malformed(name, "at least 0", value))?;
    Ok(number.try_into().unwrap_or(u32::MAX))
}

pub fn within(
    name: &str,
    expected: &'static str,
    range: std::ops::RangeInclusive<u64>,
    value: &JsValue,
) -> Result<u64> {
    let number = integer(name, value).ok().and_then(|number| number.try_into().ok());
    number.filter(|number| range.contains(number)).ok_or_else(|| malformed(name, expected, value))
}

pub fn offset(value: &JsValue) -> Result<u128> {
    let exact = if value.is_bigint() { u128::try_from(value.clone()).ok() } else { None };
    let from_number = || integer("offset", value).ok()?.try_into().ok();
    exact.or_else(from_number).ok_or_else(|| malformed("offset", "a bigint from 0 to 2^128 - 1", value))
}

pub fn text(value: &JsValue) -> Result<String> {
    let string =
        value.dyn_ref::<js_sys::JsString>().ok_or_else(|| malformed("The semigroup", "a string", value))?;
    crate::limits::TEXT_BYTES.check(string.length())?;
    Ok(string.into())
}

/// The text of an expression. One that is far too long is refused before it is copied.
pub fn expression(name: &str, value: &JsValue) -> Result<String> {
    let string = value.dyn_ref::<js_sys::JsString>().ok_or_else(|| malformed(name, "a string", value))?;
    crate::limits::EXPRESSION_LENGTH.check(string.length() / 2)?;
    Ok(string.into())
}

pub fn sequence(value: &JsValue) -> Result<Sequence> {
    Sequence::new(array("the sequence", value, natural)?)
}

/// Any expression that is a number.
pub fn numeric_axis(value: &JsValue) -> Result<Expression> {
    const EXPECTED: &str =
        "genus, conductor, frobenius, multiplicity or another numeric invariant or expression";

    match Expression::parse(
        &expression("The axis", value).map_err(|_| malformed("The axis", EXPECTED, value))?,
    ) {
        Ok(axis) if axis.is_condition() => Err(malformed("The axis", EXPECTED, value)),
        Err(Error::Expression { message, .. }) => Err(Error::malformed(
            "The axis",
            EXPECTED,
            format!("not understood. {}", message.trim_end_matches('.')),
        )),
        axis => axis,
    }
}

pub fn array<T>(name: &str, value: &JsValue, item: impl Fn(&str, &JsValue) -> Result<T>) -> Result<Vec<T>> {
    let array = value.dyn_ref::<Array>().ok_or_else(|| malformed(name, "an array of integers", value))?;
    crate::limits::TEXT_NUMBERS.check(array.length())?;
    let name = format!("Each number in {name}");
    array.iter().map(|value| item(&name, &value)).collect()
}

pub fn read(value: &JsValue) -> Result<Semigroup> {
    Ok(notation::read(&text(value)?)?.semigroup)
}

pub fn read_arf(value: &JsValue) -> Result<Sequence> {
    notation::read_arf(&text(value)?)
}

pub fn typed<T: serde::de::DeserializeOwned>(value: &JsValue) -> Result<T> {
    named("An argument", "of its declared type", value)
}

/// Any value that serde can read.
pub fn named<T: serde::de::DeserializeOwned>(
    name: &str,
    expected: &'static str,
    value: &JsValue,
) -> Result<T> {
    serde_wasm_bindgen::from_value(value.clone()).map_err(|_| malformed(name, expected, value))
}

pub fn axis(value: &JsValue) -> Result<Axis> {
    named("The axis", "genus, conductor, frobenius or multiplicity", value)
}

/// Also gives the page's `stage`, which tells the first results of a scan from the whole, and is 0 for the whole.
pub fn query(value: &JsValue) -> Result<(Query, u32)> {
    if !value.is_object() || Array::is_array(value) {
        return Err(malformed("The selection", "an object", value));
    }
    let (mut query, mut condition, mut order, mut stage) = (Query::new(), String::new(), String::new(), 0);
    for entry in Object::entries(value.unchecked_ref::<Object>()).iter() {
        let entry: Array = entry.unchecked_into();
        let (key, value) = (entry.get(0).as_string().unwrap_or_default(), entry.get(1));
        let element =
            |name: &str, value: &JsValue| natural(name, value).and(integer(name, value)).map(|n| n as u64);
        match (key.as_str(), axis(&entry.get(0))) {
            ("among" | "contains" | "saturated" | "children" | "where" | "sort", _) | (_, Ok(_))
                if value.is_undefined() => {}
            (_, Ok(axis)) => *query.bound_mut(axis) = Some(bound(&key, &value)?),
            ("among", _) => query.among = among(&value)?,
            ("contains", _) => query.contains = array(&key, &value, element)?,
            ("saturated", _) => query.saturated = named(&key, "true or false", &value)?,
            ("children", _) => query.children = Some(natural(&key, &value)?),
            ("where", _) => condition = expression(&key, &value)?,
            ("sort", _) => order = expression(&key, &value)?,
            ("stage", _) if cfg!(feature = "page") => stage = natural(&key, &value)?,
            _ => {
                let known = "among, genus, conductor, frobenius, multiplicity, contains, saturated, children, where and sort";
                return Err(Error::UnknownKey { key, known });
            }
        }
    }
    Ok((query.condition(&condition)?.order(&order)?, stage))
}

fn among(value: &JsValue) -> Result<Among> {
    let rows =
        Some(value).filter(|value| value.is_object()).and_then(|own| Reflect::get(own, &"table".into()).ok());
    Ok(match (value.as_string().as_deref(), rows.filter(JsValue::is_string)) {
        (Some("arf"), _) => Among::Arf,
        (Some("med"), _) => Among::Med,
        (Some("all"), _) => Among::All,
        (_, Some(rows)) => Among::Table(table(rows)?),
        _ => return Err(malformed("among", "“arf”, “med”, “all” or { table: text }", value)),
    })
}

/// The latest table is kept, since each call about it brings its whole text again.
#[inline(never)]
fn table(text: JsValue) -> Result<Table> {
    thread_local!(static LATEST: RefCell<Option<(JsValue, Table)>> = const { RefCell::new(None) });

    let table = match LATEST.take().filter(|(kept, _)| *kept == text) {
        Some((_, table)) => table,
        None => Table::new(notation::read_table(&table_text(&text)?)?.whole()?)?,
    };
    LATEST.set(Some((text, table.clone())));
    Ok(table)
}

/// A text that is far too long is refused before it is copied.
pub fn table_text(value: &JsValue) -> Result<String> {
    let string =
        value.dyn_ref::<js_sys::JsString>().ok_or_else(|| malformed("The table", "a string", value))?;
    crate::limits::PASTED_MEGABYTES.check(string.length().div_ceil(1_000_000))?;
    Ok(string.into())
}

fn bound(name: &str, value: &JsValue) -> Result<Bound> {
    let ends = match value.dyn_ref::<Array>() {
        Some(pair) if pair.length() == 2 => [pair.get(0), pair.get(1)],
        _ => [value.clone(), value.clone()],
    };
    let [low, high] = ends
        .each_ref()
        .map(|end| integer(name, end).map_err(|_| malformed(name, "an integer or [from, to]", value)));
    let is_open = ends[1].as_f64() == Some(f64::INFINITY);
    Ok(if is_open { Bound::at_least(low?) } else { Bound::between(low?, high?) })
}
