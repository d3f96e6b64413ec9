#pragma once

namespace inlay {

/// A std::unique_ptr's deleter, from the function that a C library frees its objects with.
template <auto Release>
struct Releaser {
    void operator()(auto* object) const { Release(object); }
};

} // namespace inlay
