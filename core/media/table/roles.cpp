#include "core/media/table/roles.h"

#include "core/media/table/numbers.h"

#include <QRegularExpression>

#include <unordered_set>

namespace inlay {
namespace {

constexpr std::size_t profiledRows = 2000;
constexpr std::size_t mostCategories = 24;

struct Profile {
    const Column* column;
    std::size_t filled = 0;
    std::size_t distinct = 0;
    std::size_t bytes = 0;
    double smallest = std::numeric_limits<double>::infinity();
    double largest = 0;
};

Profile profileOf(const Table& table, const Column& column) {
    Profile profile{&column};
    std::unordered_set<std::string_view> seen;
    for (std::size_t row = 0; row < table.rowCount; row += 1 + table.rowCount / profiledRows) {
        const std::string_view text = table.text(row, column);
        if (text.empty())
            continue;
        ++profile.filled;
        profile.bytes += text.size();
        seen.insert(text);
        if (const auto number = scanNumber(text)) {
            const double value = std::isnan(number->withPoint) ? number->withComma : number->withPoint;
            profile.smallest = std::min(profile.smallest, value);
            profile.largest = std::max(profile.largest, value);
        }
    }
    profile.distinct = seen.size();
    return profile;
}

bool isNamed(const Column& column, const char* pattern) {
    return column.name.contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
}

bool isLabel(const Profile& profile) {
    const bool years = profile.smallest >= 1800 && profile.largest <= 2100;
    return profile.column->kind != ColumnKind::Number ||
           isNamed(*profile.column, R"((\b|_)(id|code|zip|rank|year|index|no)(\b|_)|^#$)") ||
           (years && isNamed(*profile.column, "jahr|ann|año|ano|season"));
}

/// Amounts that add up are named so, or else span more powers of ten than rates and scores do.
double meritAsAmount(const Profile& profile) {
    if (profile.smallest < 0)
        return -1;
    const bool named =
        isNamed(*profile.column, "value|amount|total|size|count\\b|population|sales|revenue|share");
    return (named ? 100 : 0) + std::log10(1 + profile.largest / std::max(profile.smallest, 1.0));
}

const Column* namedColumn(const Table& table, const char* pattern) {
    const auto found =
        std::ranges::find_if(table.columns, [&](const Column& each) { return isNamed(each, pattern); });
    return found != table.columns.end() ? &*found : nullptr;
}

} // namespace

ColumnRoles guessRoles(const Table& table) {
    ColumnRoles roles;
    roles.parent = namedColumn(table, "^parent[ _]?(id)?$");
    roles.id = namedColumn(table, "^id$") ? namedColumn(table, "^id$") : namedColumn(table, "^(name|label)$");
    if (!roles.id || !roles.parent)
        roles.id = roles.parent = nullptr;

    std::vector<Profile> amounts;
    std::vector<Profile> labels;
    for (const Column& column : table.columns) {
        if (const Profile profile = profileOf(table, column); profile.filled > 0 && &column != roles.parent)
            (isLabel(profile) ? labels : amounts).push_back(profile);
    }
    if (!amounts.empty())
        roles.value = std::ranges::max_element(amounts, {}, meritAsAmount)->column;

    const auto isWords = [](const Profile& each) {
        constexpr std::size_t longestName = 48;
        return each.column->kind == ColumnKind::Text && each.bytes <= each.filled * longestName;
    };
    if (std::ranges::any_of(labels, isWords))
        std::erase_if(labels, std::not_fn(isWords));
    if (labels.empty())
        return roles;
    const Column* name = std::ranges::max_element(labels, {}, &Profile::distinct)->column;
    const auto group = std::ranges::find_if(labels, [&](const Profile& each) {
        return each.column != name && each.distinct > 1 && each.distinct <= mostCategories &&
               each.distinct < each.filled;
    });
    roles.category = group != labels.end() ? group->column : name;
    roles.path = group != labels.end() ? std::vector{group->column, name} : std::vector{name};
    return roles;
}

} // namespace inlay
