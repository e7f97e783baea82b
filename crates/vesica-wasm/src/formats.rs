//! Reading and writing scenes.
