//! What the demonstrations' pictures add to the figure's [`Drawing`](vesica_figure::Drawing).

pub mod area;
pub mod geometry;
pub mod region;
pub mod style;
pub mod text;
