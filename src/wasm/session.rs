//! What lasts between calls: the counts of the latest selection, and who hears about progress.

use std::cell::RefCell;

use wasm_bindgen::prelude::*;

use super::arguments;
use crate::{Census, Query, Result, Work};

const MILLISECONDS_BETWEEN_REPORTS: f64 = 80.0;

thread_local! {
    /// Each census comes with its stage.
    static LATEST: RefCell<Option<(Census, u32)>> = const { RefCell::new(None) };
    static ADOPTED: RefCell<Option<(Census, u32)>> = const { RefCell::new(None) };
    static LISTENER: RefCell<Option<js_sys::Function>> = const { RefCell::new(None) };
}

/// Has long calls report the fraction done to `listener`, a few times a second. Within a call it never falls.
#[wasm_bindgen(js_name = onProgress)]
pub fn on_progress(
    #[wasm_bindgen(unchecked_param_type = "(fraction: number) => void")] listener: js_sys::Function,
) {
    LISTENER.set(Some(listener));
}

/// Keeps a census with the index that other workers have made, for the calls that follow.
pub fn adopt(census: Census, stage: u32) {
    LATEST.take();
    ADOPTED.set(Some((census, stage)));
}

/// Runs `task` on the census of a selection, which is kept so that scrolling through a list counts only once.
pub fn with_census<T>(
    selection: &JsValue,
    task: impl FnOnce(&mut Census, &mut Work) -> Result<T>,
) -> Result<T> {
    let (query, stage) = arguments::query(selection)?;
    with_census_of(&query, stage, task)
}

pub fn with_census_of<T>(
    query: &Query,
    stage: u32,
    task: impl FnOnce(&mut Census, &mut Work) -> Result<T>,
) -> Result<T> {
    let mut census = census_of(query, stage)?;
    let result = with_progress(|work| task(&mut census, work));
    LATEST.set(Some((census, stage)));
    result
}

fn census_of(query: &Query, stage: u32) -> Result<Census> {
    let is_wanted = |kept: &(Census, u32)| (kept.0.query(), kept.1) == (query, stage);
    let adopted =
        || ADOPTED.with_borrow(|kept| Some(kept.as_ref().filter(|kept| is_wanted(kept))?.0.share()));
    LATEST.take().filter(is_wanted).map(|kept| kept.0).or_else(adopted).map_or_else(|| Census::of(query), Ok)
}

/// Runs `task` with work that reports to the listener.
pub fn with_progress<T>(task: impl FnOnce(&mut Work) -> T) -> T {
    let listener = LISTENER.with_borrow(Clone::clone);
    // Pages, workers and Node all have this clock, though only pages have a `window`.
    let clock =
        js_sys::Reflect::get(&js_sys::global(), &"performance".into()).ok().filter(JsValue::is_object);
    let clock: Option<web_sys::Performance> = clock.map(JsCast::unchecked_into);
    let mut reported = clock.as_ref().map_or(0.0, web_sys::Performance::now);
    let mut reached = 0.0;
    let mut report = |fraction: f64| {
        let Some((listener, clock)) = listener.as_ref().zip(clock.as_ref()) else { return };
        if fraction > 0.0 && fraction >= reached && clock.now() - reported >= MILLISECONDS_BETWEEN_REPORTS {
            (reported, reached) = (clock.now(), fraction);
            // A listener that throws should not lose the answer.
            let _ = listener.call1(&JsValue::UNDEFINED, &fraction.into());
        }
    };
    task(&mut Work::reporting(&mut report))
}
