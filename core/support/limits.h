#pragma once

#include <chrono>
#include <cstdint>

/// Past these, input is refused before any memory is spent on it.
namespace inlay::limits {

inline constexpr double pageSide = 20'000;
inline constexpr int groupDepth = 64;
inline constexpr std::size_t documentNodes = 100'000;
inline constexpr std::size_t documentValues = 5'000'000; ///< of JSON
inline constexpr int textLength = 100'000;
inline constexpr std::size_t svgElements = 500'000;
inline constexpr std::size_t svgAttributes = 3'000'000;
inline constexpr int svgDepth = 240; ///< librsvg refuses 256
inline constexpr std::int64_t fileBytes = std::int64_t{256} << 20;
inline constexpr std::int64_t documentBytes = std::int64_t{4} << 30; ///< of a zip, with its copies
inline constexpr std::int64_t bitmapPixels = 100'000'000;
inline constexpr std::int64_t exportedPixels = 300'000'000; ///< of a PNG: more than A0 at 400 ppi
inline constexpr int bitmapSide = 32'767;                   ///< cairo's own limit
inline constexpr int clusters = 60;                         ///< in a plate, or in one of its clusters
inline constexpr int inkElements = 5'000;
inline constexpr std::size_t rows = 2'000'000;           ///< of a table, and units in a chart
inline constexpr std::size_t tableColumns = 16'384;      ///< as in a spreadsheet program
inline constexpr std::size_t tableCells = fileBytes / 2; ///< empty ones too; no file holds more full ones
inline constexpr std::size_t retargetedViews = 64;
inline constexpr std::chrono::seconds chartTime{10};
inline constexpr std::int64_t chartBytes = std::int64_t{1} << 30;

} // namespace inlay::limits
