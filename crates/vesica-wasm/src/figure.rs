//! The interactive figure.
