//! The intersection of ellipses in the plane, and the smallest ellipse around it.
