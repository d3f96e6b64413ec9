#pragma once

#include "core/support/errors.h"

#include <QByteArray>

#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace inlay::test {

/// Ends the run, so that libFuzzer keeps the input.
inline void require(bool holds, const char* promise) {
    if (!holds) {
        std::fprintf(stderr, "broken promise: %s\n", promise);
        std::abort();
    }
}

/// Gives the bytes to `read`, which may refuse them with an InputError but must not fail in any other way.
template <class Read>
int feed(const std::uint8_t* data, std::size_t size, const Read& read) {
    try {
        read(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    } catch (const InputError& error) {
        require(error.message().contains("input"), "a refusal names the file");
    }
    return 0;
}

/// For a step that must accept what an earlier one wrote.
template <class Step>
auto mustAccept(const Step& step) {
    try {
        return step();
    } catch (const InputError& error) {
        require(false, error.what());
        throw;
    }
}

} // namespace inlay::test
