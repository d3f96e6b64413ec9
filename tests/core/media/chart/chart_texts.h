#pragma once

#include "core/geometry/pose.h"
#include "core/media/svg_writer.h"
#include "core/media/text/text_drawing.h"

#include <QRegularExpression>
#include <QTransform>
#include <QXmlStreamReader>

namespace inlay::test {

/// One line of text, read back from a chart's SVG and not from Vega's own bounds.
struct ChartText {
    QString text;
    QString role;    ///< such as "axis-label"
    double size = 0; ///< after any scaling
    double angle = 0;
    QPolygonF outline;
};

inline QTransform transformIn(const QString& attribute) {
    static const QRegularExpression step(R"((\w+)\(([^,) ]+)[, ]*([^)]*)\))");
    QTransform transform;
    for (const QRegularExpressionMatch& match : step.globalMatch(attribute)) {
        const double first = match.captured(2).toDouble();
        if (match.captured(1) == "translate")
            transform.translate(first, match.captured(3).toDouble());
        else if (match.captured(1) == "rotate")
            transform.rotate(first);
        else if (match.captured(1) == "scale")
            transform.scale(first, first);
    }
    return transform;
}

inline ChartText lineAt(const QString& text, const QXmlStreamAttributes& style, const QTransform& place,
                        const QString& role) {
    const Font font{.size = style.value("font-size").toString().remove("px").toDouble(),
                    .weight = style.value("font-weight") == u"bold" ? 700 : 400};
    const double width = textWidth(text, font);
    const QStringView anchor = style.value("text-anchor");
    const double left = anchor == u"end" ? -width : anchor == u"middle" ? -width / 2 : 0;
    const QLineF unit = place.map(QLineF(0, 0, 1, 0));
    return {text, role, font.size * unit.length(), std::remainder(-unit.angle(), 360),
            place.map(QPolygonF(QRectF(left, -0.73 * font.size, width, 0.9 * font.size)))};
}

/// The lines that can be seen.
inline std::vector<ChartText> textsOf(const Drawing& chart) {
    SvgWriter svg;
    chart.writeSvg(svg);
    QXmlStreamReader xml("<svg>" + svg.markup() + "</svg>");
    xml.setNamespaceProcessing(false);

    static const QRegularExpression roleClass(R"(role-([\w-]+))");
    std::vector<ChartText> texts;
    std::vector<QTransform> places{QTransform()};
    QString role;
    QXmlStreamAttributes style;
    double down = 0;
    while (!xml.atEnd()) {
        xml.readNext();
        if (xml.isStartElement()) {
            const QXmlStreamAttributes attributes = xml.attributes();
            places.push_back(transformIn(attributes.value("transform").toString()) * places.back());
            if (const auto match = roleClass.match(attributes.value("class").toString()); match.hasMatch())
                role = match.captured(1);
            down = xml.name() == u"tspan" ? down + attributes.value("dy").toDouble() : 0;
            if (xml.name() != u"tspan")
                style = attributes;
        } else if (xml.isEndElement()) {
            places.pop_back();
        } else if (xml.isCharacters() && !xml.isWhitespace() && style.hasAttribute("font-size") &&
                   style.value("opacity") != u"0") {
            texts.push_back(lineAt(xml.text().toString(), style,
                                   QTransform::fromTranslate(0, down) * places.back(), role));
        }
    }
    return texts;
}

/// Those of one role, or all.
inline QStringList wordsOf(const Drawing& chart, const QString& role = {}) {
    QStringList words;
    for (const ChartText& line : textsOf(chart)) {
        if (role.isEmpty() || line.role == role)
            words << line.text;
    }
    return words;
}

/// Throws if there is no such line.
inline ChartText textOf(const Drawing& chart, const QString& text) {
    for (const ChartText& line : textsOf(chart)) {
        if (line.text == text)
            return line;
    }
    throw std::out_of_range("no \"" + text.toStdString() + "\" among " +
                            wordsOf(chart).join('|').toStdString());
}

} // namespace inlay::test
