//! Real plane curves: exact topology, then polylines for a window.
#![no_std]
