#include "core/document/guides.h"

#include <QJsonArray>

namespace inlay {
namespace {

constexpr ObjectField guidesField{"guides"};

QString keyOf(PageAxis axis) {
    return axis == &Vec2::x ? "x" : "y";
}

} // namespace

std::vector<Guide> guidesOf(const Properties& page) {
    std::vector<Guide> guides;
    for (const PageAxis axis : bothAxes) {
        for (const auto position : page.get(guidesField).value(keyOf(axis)).toArray()) {
            if (position.isDouble())
                guides.push_back({axis, position.toDouble()});
        }
    }
    return guides;
}

void setGuides(Properties& page, const std::vector<Guide>& guides) {
    QJsonObject json;
    for (const Guide& guide : guides) {
        QJsonArray positions = json.value(keyOf(guide.axis)).toArray();
        positions.append(guide.position);
        json.insert(keyOf(guide.axis), positions);
    }
    json.isEmpty() ? page.remove(guidesField) : page.set(guidesField, json);
}

} // namespace inlay
