use arf_explorer::internal::{is_plane, read_branch};
use arf_explorer::notation::read_arf;
use arf_explorer::{Census, Query, Work};

use super::enriques;

#[test]
fn the_stages_and_the_ring_are_those_worked_out_on_paper() {
    let resolution = super::resolution(&read_branch("(1 + t^4, t^6 + t^7)").unwrap(), 9).unwrap();
    let stages: Vec<_> = resolution.stages.iter().map(|stage| stage.coordinates.join(", ")).collect();
    let last = ["t^2 − t^3 + t^4 + ⋯, t^2 + t^3", "−2t + 3t^2 − 4t^3 + ⋯, t^2 + t^3"];
    assert_eq!(stages, ["t^4, t^6 + t^7", "t^4, t^2 + t^3", last[0], last[1]]);
    assert_eq!((resolution.basis.join("; "), resolution.conductor), ("1; t^4; t^6 + t^7".into(), 8));

    let resolution =
        super::resolution(&read_branch("(2t^2 + 2t^3, t^4/3 + 2t^5/3 + t^6/3, 5t^7)").unwrap(), 3).unwrap();
    let stages: Vec<_> = resolution.stages.iter().map(|stage| stage.coordinates[1..].join(", ")).collect();
    assert_eq!(
        stages[1..],
        ["(1/6)t^2 + (1/6)t^3, (5/2)t^5 − (5/2)t^6 + (5/2)t^7 + ⋯", "0, (5/4)t^3 − (5/2)t^4 + (15/4)t^5 + ⋯"]
    );
    assert_eq!((resolution.basis.join("; "), resolution.remaining), ("1; t^2 + t^3; t^4 + 2t^5".into(), 1));
}

#[test]
fn each_multiplicity_is_the_sum_over_its_proximate_points() {
    let selection = Query::new().genus(0..=22);
    for sequence in Census::of(&selection).unwrap().list(0, 10_000, &mut Work::silent()).unwrap() {
        let shown = enriques(&sequence);
        let all: Vec<_> = (0..=shown[shown.len() - 1].place)
            .map(|place| shown.iter().find(|point| point.place >= place).unwrap())
            .collect();
        for (place, &step) in sequence.steps().iter().enumerate() {
            let satellites = all.iter().filter(|point| point.proximates.contains(&place));
            let sum = all[place + 1].multiplicity + satellites.map(|point| point.multiplicity).sum::<u32>();
            assert_eq!((all[place].multiplicity, sum), (step, step), "{sequence}");
        }
        assert_eq!(all.iter().all(|point| point.proximates.len() < 2), is_plane(sequence.steps()));
    }
    assert_eq!(enriques(&read_arf("2, 1000001").unwrap()).len(), 6);
}

#[test]
fn the_trace_lies_on_the_curve() {
    // y² − x³ = 2t¹³ + t¹⁴, so (y² − x³)² = 4x⁵y + x⁷.
    let trace = super::trace(&read_branch("(t^4 + 1, t^6 + t^7)").unwrap()).unwrap();
    assert_eq!((&trace.units[..], &trace.points[150][..]), (&[0, 0][..], &[0.0, 0.0][..]));
    assert!((trace.points[0][1] - (0.5f64.powi(6) - 0.5f64.powi(7))).abs() < 1e-12);
    for (x, y) in trace.points.iter().map(|point| (point[0], point[1])) {
        assert!(((y * y - x.powi(3)).powi(2) - 4.0 * x.powi(5) * y - x.powi(7)).abs() <= 1e-9 * x.powi(6));
    }
    let tiny = super::trace(&read_branch("(t^2 + 10^200 t^3, t^999)").unwrap()).unwrap();
    assert!(tiny.units[1] < -199_000 && tiny.points[300].iter().all(|value| (1.0..20.0).contains(value)));
    assert!(super::trace(&read_branch("(t^2, t^3, t^4)").unwrap()).is_none());
}
