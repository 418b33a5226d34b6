//! The solutions of quartics, cubics and systems.
