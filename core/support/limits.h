#pragma once

#include <chrono>
#include <cstdint>

/// Past these, input is refused before any memory is spent on it.
namespace inlay::limits {

inline constexpr double pageSide = 20'000;
inline constexpr int groupDepth = 64;
inline constexpr std::int64_t fileBytes = std::int64_t{256} << 20;
inline constexpr std::int64_t bitmapPixels = 100'000'000;
inline constexpr int bitmapSide = 32'767; ///< cairo's own limit
inline constexpr int inkElements = 5'000;
inline constexpr std::chrono::seconds chartTime{10};
inline constexpr std::int64_t chartBytes = std::int64_t{1} << 30;

} // namespace inlay::limits
