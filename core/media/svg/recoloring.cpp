#include "core/media/svg/recoloring.h"

#include "core/document/colors.h"
#include <QRegularExpression>

namespace inlay {
namespace {

/// Below this chroma a colour counts as grey.
constexpr double greyChroma = 0.04;

QColor turnedToNearest(const QColor& color, const std::vector<Perceived>& hues) {
    const Perceived own = perceived(color);
    if (own.chroma < greyChroma)
        return color;
    const Perceived nearest =
        std::ranges::min(hues, {}, [&own](const Perceived& hue) { return hueDistance(own, hue); });
    return colorOf({own.lightness, std::min(own.chroma, nearest.chroma), nearest.hue});
}

void turnColors(QString& text, const std::vector<Perceived>& hues) {
    // Not an id, as in url(#abc) or a selector.
    static const QRegularExpression hex(R"((?:^|:)\s*\K#(?:[0-9a-fA-F]{3}){1,2}(?=\s*(?:$|[;}!])))");
    QString turned;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : hex.globalMatch(text)) {
        turned += text.mid(done, match.capturedStart() - done) +
                  turnedToNearest(QColor(match.captured()), hues).name();
        done = match.capturedEnd();
    }
    text = turned + text.mid(done);
}

void turnColorsBelow(XmlNode& node, const std::vector<Perceived>& hues) {
    static const QByteArrayList painted{"fill", "stroke", "stop-color", "flood-color", "color", "style"};
    for (XmlNode::Attribute& attribute : node.attributes) {
        if (painted.contains(attribute.name))
            turnColors(attribute.value, hues);
    }
    for (XmlNode& child : node.children)
        node.name == "style" ? turnColors(child.text, hues) : turnColorsBelow(child, hues);
}

} // namespace

void recolor(XmlNode& root, const Recoloring& recoloring) {
    std::vector<Perceived> hues;
    for (const QColor& color : recoloring.hues) {
        if (const Perceived hue = perceived(color); hue.chroma >= greyChroma)
            hues.push_back(hue);
    }
    if (!hues.empty())
        turnColorsBelow(root, hues);
    if (recoloring.current.isValid())
        root.setAttribute("color", recoloring.current.name());
}

} // namespace inlay
