//! From the IR through Cranelift to an object file.
