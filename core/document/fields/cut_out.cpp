#include "core/document/fields/cut_out.h"

#include <QJsonArray>

namespace inlay {
namespace {

constexpr PointField point{"", {}};
constexpr qsizetype mostStrokes = 500;

} // namespace

StrokesField::Value StrokesField::read(const QJsonValue& json) {
    Value strokes;
    for (const auto each : json.toArray()) {
        CutOutStroke& stroke = strokes.emplace_back(CutOutStroke{each.toObject().value("keep").toBool()});
        for (const auto place : each.toObject().value("points").toArray())
            stroke.points.push_back(Box{0, 0, 1, 1}.nearestTo(point.read(place)));
    }
    return strokes;
}

QJsonValue StrokesField::write(const Value& value) {
    QJsonArray strokes;
    for (const CutOutStroke& stroke : value) {
        QJsonArray points;
        for (const Vec2 place : stroke.points)
            points.append(PointField::write(place));
        strokes.append(QJsonObject{{"keep", stroke.keeps}, {"points", points}});
    }
    return strokes;
}

QString StrokesField::expected(const QJsonValue& json) {
    const auto isPoint = [](const QJsonValue& place) { return PointField::expected(place).isEmpty(); };
    const auto isStroke = [&](const QJsonValue& each) {
        const QJsonArray points = each["points"].toArray();
        return each["keep"].isBool() && !points.isEmpty() &&
               std::all_of(points.begin(), points.end(), isPoint);
    };
    const QJsonArray strokes = json.toArray();
    return json.isArray() && strokes.size() <= mostStrokes &&
                   std::all_of(strokes.begin(), strokes.end(), isStroke)
               ? QString()
               : QString(
                     R"(a list of up to %1 strokes, each {"keep": true or false, "points": [[x, y], ...]})")
                     .arg(mostStrokes);
}

} // namespace inlay
