#pragma once

#include "core/document/field.h"

namespace inlay {

enum class DecimalMark { Auto, Point, Comma };
enum class DateOrder { Auto, DayFirst, MonthFirst };

// On any group that reads a table.
namespace field {

/// A file, or pasted cells as {"text": "..."}.
inline constexpr LinkField table{"table"};

inline constexpr std::array decimalMarkNames{"auto", "point", "comma"};
inline constexpr ChoiceField<DecimalMark> decimalMark{"decimalMark", DecimalMark::Auto, decimalMarkNames};

inline constexpr std::array dateOrderNames{"auto", "day-first", "month-first"};
inline constexpr ChoiceField<DateOrder> dateOrder{"dateOrder", DateOrder::Auto, dateOrderNames};

/// For text that is not Unicode: a name that iconv knows.
inline constexpr TextField encoding{"encoding"};
/// A workbook's sheet. Unset, it is the first that holds anything.
inline constexpr TextField sheet{"sheet"};

/// Those that say how a table is read.
inline constexpr std::tuple readingFields{decimalMark, dateOrder, encoding, sheet};
inline constexpr auto tableFields = std::tuple_cat(std::tuple(table), readingFields);

} // namespace field
} // namespace inlay
