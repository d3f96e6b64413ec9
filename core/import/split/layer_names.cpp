#include "core/import/split/layer_names.h"

#include <QRegularExpression>

namespace inlay {
namespace {

constexpr int longestName = 40;

QString textBelow(const XmlNode& node) {
    QString text = node.text;
    for (const XmlNode& child : node.children)
        text += textBelow(child) + (child.name.isEmpty() ? "" : " ");
    return text;
}

/// Illustrator writes "1 Main title" as "_x31__Main_title_2_".
QString nameInId(QString id) {
    static const QRegularExpression madeUp(
        "^(g|path|rect|circle|ellipse|line|polyline|polygon|text|image|use|svg|layer|group|vector|frame|"
        R"(rectangle|xmlid|svgid)[-_ \d]*$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression escape("_x([0-9A-F]{2,4})_");
    static const QRegularExpression counter(R"(_\d+_$)");
    if (id.size() > 8 * longestName || id.contains(madeUp))
        return {};
    for (auto match = escape.match(id); match.hasMatch(); match = escape.match(id, match.capturedStart() + 1))
        id.replace(match.capturedStart(), match.capturedLength(),
                   QChar(match.captured(1).toUShort(nullptr, 16)));
    return id.remove(counter).replace('_', ' ');
}

} // namespace

QString layerNameOf(const XmlNode& element) {
    const auto title = std::ranges::find(element.children, "title", &XmlNode::name);
    for (const QString& name :
         {element.attribute("data-name"), element.attribute("data-id"), nameInId(element.attribute("id")),
          element.attribute("aria-label"), title != element.children.end() ? textBelow(*title) : QString(),
          element.name == "text" ? textBelow(element) : QString()}) {
        if (!name.trimmed().isEmpty())
            return name.simplified().left(longestName).trimmed();
    }
    return {};
}

void keepLayerNames(XmlNode& root) {
    if (const QString label = root.attribute("inkscape:label"); !label.isEmpty())
        root.setAttribute("data-name", label);
    for (XmlNode& child : root.children)
        keepLayerNames(child);
}

} // namespace inlay
