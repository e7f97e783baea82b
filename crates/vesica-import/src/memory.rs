//! Keeps WebAssembly's memory from growing in small steps.
//!
//! Rust's allocator grows it by 64 kB at a time. Past 64 MB, V8 answers such steps with full garbage
//! collections, so an input that takes 300 MB in small pieces causes thousands of them.

/// Call it for each small piece that a reader keeps. Once the memory is large, this allocates and
/// frees a quarter of its size, so that it grows by that much whenever it runs short.
pub fn grow_ahead() {
    #[cfg(target_arch = "wasm32")]
    {
        const PAGE: usize = 65_536;
        const LARGE: usize = 32 << 20;
        let size = std::arch::wasm32::memory_size(0).saturating_mul(PAGE);
        if size > LARGE {
            let mut room = Vec::<u8>::new();
            // If there is no such room, smaller steps may still suffice.
            _ = room.try_reserve_exact(size / 4);
            std::hint::black_box(room);
        }
    }
}
