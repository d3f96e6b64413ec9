#include "core/export/placements.h"

#include "core/support/json.h"
#include "core/support/text.h"

#include <array>
#include <charconv>

namespace inlay {
namespace {

/// To six decimals. A treemap has millions of these, and whole numbers print several times faster.
void appendNumber(std::string& json, std::string_view key, double value) {
    constexpr int decimals = 6;
    constexpr std::int64_t one = 1'000'000;
    json += key;
    if (!(value >= 0 && value < 1e9)) {
        json += formatNumber(value, decimals).toStdString();
        return;
    }
    const std::int64_t millionths = std::llround(value * one);
    std::array<char, 24> buffer{};
    char* point =
        std::to_chars(buffer.begin(), buffer.end(), static_cast<std::uint32_t>(millionths / one)).ptr;
    // The leading 1 keeps the zeros after it, and gives way to the point.
    char* end = std::to_chars(point, buffer.end(), static_cast<std::uint32_t>(millionths % one + one)).ptr;
    *point = '.';
    while (end[-1] == '0')
        --end;
    json.append(buffer.data(), end - buffer.data() - (end[-1] == '.' ? 1 : 0));
}

void appendText(std::string& json, std::string_view key, std::string_view utf8) {
    json += key;
    if (std::ranges::none_of(utf8, [](unsigned char c) { return c < ' ' || c == '"' || c == '\\'; }))
        ((json += '"') += utf8) += '"';
    else
        json += quotedJson(QString::fromUtf8(QByteArrayView(utf8))).toStdString();
}

void startItem(std::string& line, std::string_view id, const Pose& pose) {
    line.clear();
    appendText(line, "\n  {\"id\": ", id);
    appendNumber(line, ", \"x\": ", pose.box.x);
    appendNumber(line, ", \"y\": ", pose.box.y);
    appendNumber(line, ", \"w\": ", pose.box.w);
    appendNumber(line, ", \"h\": ", pose.box.h);
    if (pose.rotation != 0)
        appendNumber(line, ", \"rotation\": ", pose.rotation);
}

/// Line by line, since a QByteArray is slow to take many small pieces.
void appendItem(QByteArray& json, const Item& item) {
    std::string line;
    if (const QString id = item.leafId(); !id.isEmpty()) {
        startItem(line, id.toStdString(), item.pose);
        if (item.role == Item::Role::Caption)
            appendText(line, ", \"captionOf\": ", item.id.toStdString());
        if (item.role == Item::Role::Heading)
            appendText(line, ", \"headingOf\": ", item.name.toStdString());
        json.append(line += item.transposed ? ", \"transposed\": true}," : "},");
    } else if (item.role == Item::Role::Leaves) {
        const Transform toPage(item.drawing->size(), item.pose);
        item.drawing->forEachLeaf([&](const DrawnLeaf& leaf) {
            startItem(line, leaf.id, toPage.map(Pose{leaf.box}));
            if (!leaf.category.empty())
                appendText(line, ", \"category\": ", leaf.category);
            json.append(line += "},");
        });
    }
}

void closeList(QByteArray& json) {
    if (json.endsWith(','))
        json.chop(1);
    json += "]}";
}

} // namespace

QByteArray sceneToPlacements(const Scene& scene) {
    QByteArray json = "{\"pages\": [";
    for (const Page& page : scene.pages) {
        std::string line;
        appendNumber(line, "\n {\"width\": ", page.size.w);
        appendNumber(line, ", \"height\": ", page.size.h);
        json.append(line += ", \"items\": [");
        for (const Item& item : page.items)
            appendItem(json, item);
        closeList(json);
        json += ',';
    }
    closeList(json);
    json += '\n';
    return json;
}

} // namespace inlay
