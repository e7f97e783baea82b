//! Regions and bounds, as flat arrays of numbers.
