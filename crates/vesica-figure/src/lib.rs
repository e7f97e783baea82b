//! An interactive figure: input events in, a list of shapes out.
