#include "core/export/placements.h"

#include "core/media/svg_writer.h"
#include "core/support/json.h"

#include <array>
#include <charconv>

namespace inlay {
namespace {

/// To six decimals. A treemap has millions of these, and whole numbers print several times faster.
void appendNumber(QByteArray& json, std::string_view key, double value) {
    constexpr int decimals = 6;
    constexpr std::int64_t one = 1'000'000;
    json.append(key);
    if (!(value >= 0 && value < 1e9)) {
        json += formatNumber(value, decimals);
        return;
    }
    const std::int64_t millionths = std::llround(value * one);
    std::array<char, 24> buffer{};
    char* point = std::to_chars(buffer.begin(), buffer.end(), millionths / one).ptr;
    // The leading 1 keeps the zeros after it, and gives way to the point.
    char* end = std::to_chars(point, buffer.end(), millionths % one + one).ptr;
    *point = '.';
    while (end[-1] == '0')
        --end;
    json.append(buffer.data(), end - buffer.data() - (end[-1] == '.' ? 1 : 0));
}

void appendText(QByteArray& json, std::string_view key, std::string_view utf8) {
    json.append(key);
    if (std::ranges::none_of(utf8, [](unsigned char c) { return c < ' ' || c == '"' || c == '\\'; }))
        json.append('"').append(utf8).append('"');
    else
        json += quotedJson(QString::fromUtf8(QByteArrayView(utf8)));
}

void openItem(QByteArray& json, std::string_view id, const Pose& pose) {
    appendText(json, "\n  {\"id\": ", id);
    appendNumber(json, ", \"x\": ", pose.box.x);
    appendNumber(json, ", \"y\": ", pose.box.y);
    appendNumber(json, ", \"w\": ", pose.box.w);
    appendNumber(json, ", \"h\": ", pose.box.h);
    if (pose.rotation != 0)
        appendNumber(json, ", \"rotation\": ", pose.rotation);
}

void appendItem(QByteArray& json, const Item& item) {
    if (item.role == Item::Role::Leaf) {
        openItem(json, item.id.toStdString(), item.pose);
        json += item.transposed ? ", \"transposed\": true}," : "},";
    } else if (item.role == Item::Role::Leaves) {
        const Transform toPage(item.drawing->size(), item.pose);
        item.drawing->forEachLeaf([&](const DrawnLeaf& leaf) {
            openItem(json, leaf.id, toPage.map(Pose{leaf.box}));
            if (!leaf.category.empty())
                appendText(json, ", \"category\": ", leaf.category);
            json += "},";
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
        appendNumber(json, "\n {\"width\": ", page.size.w);
        appendNumber(json, ", \"height\": ", page.size.h);
        json += ", \"items\": [";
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
