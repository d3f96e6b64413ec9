#include "core/export/placements.h"

#include "core/media/svg_writer.h"
#include "core/support/json.h"

namespace inlay {
namespace {

void appendNumber(QByteArray& json, const char* key, double value) {
    constexpr int decimals = 6;
    json.append(", \"").append(key).append("\": ").append(formatNumber(value, decimals));
}

void appendItem(QByteArray& json, const Item& item) {
    json += "\n  {\"id\": " + quotedJson(item.id);
    appendNumber(json, "x", item.pose.box.x);
    appendNumber(json, "y", item.pose.box.y);
    appendNumber(json, "w", item.pose.box.w);
    appendNumber(json, "h", item.pose.box.h);
    if (item.pose.rotation != 0)
        appendNumber(json, "rotation", item.pose.rotation);
    if (item.transposed)
        json += ", \"transposed\": true";
    json += "},";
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
        json += "\n {\"width\": " + formatNumber(page.size.w);
        appendNumber(json, "height", page.size.h);
        json += ", \"items\": [";
        for (const Item& item : page.items) {
            if (item.role == Item::Role::Leaf)
                appendItem(json, item);
        }
        closeList(json);
        json += ',';
    }
    closeList(json);
    return json += '\n';
}

} // namespace inlay
