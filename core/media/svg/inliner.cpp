#include "core/media/svg/inliner.h"

#include "core/media/svg/canvas.h"
#include "core/media/svg/css.h"
#include "core/media/svg/index.h"
#include "core/media/svg_writer.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

#include <QSet>

namespace inlay {
namespace {

/// Stands for the unique prefix until the markup is written. It is a noncharacter, which no real file holds.
const QString& prefixMark() {
    static const QString mark = QString(QChar(0xfdd0)) + '-';
    return mark;
}

bool isDrawingElement(const QByteArray& name) {
    static const QSet<QByteArray> names = [] {
        const QByteArrayList list =
            QByteArray(
                "svg g defs symbol use switch a image path rect circle ellipse line polyline polygon text "
                "tspan tref textPath marker pattern clipPath mask linearGradient radialGradient stop filter "
                "feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting "
                "feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR "
                "feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight "
                "feSpecularLighting feSpotLight feTile feTurbulence")
                .split(' ');
        return QSet<QByteArray>(list.begin(), list.end());
    }();
    return names.contains(name);
}

bool isDroppedAttribute(const QByteArray& name) {
    const QByteArray lower = name.toLower();
    const bool foreign = name.contains(':') && name != "xml:space" && name != "xml:lang";
    // data-id and data-role belong to our own exports.
    return foreign || lower.startsWith("on") || lower == "href" || lower == "data-id" ||
           lower == "data-role" || lower == "tabindex" || lower == "autofocus";
}

bool blends(const XmlNode& node) {
    constexpr QLatin1String property("mix-blend-mode");
    return node.text.contains(property) || node.attribute("style").contains(property) ||
           std::ranges::any_of(node.children, blends);
}

class Inliner {
public:
    explicit Inliner(const XmlNode& root)
        : root_(root), sheet_(scopeStyleSheet(styleSheetOf(root), prefixMark())) {
        write(root, false);
    }

    const QByteArray& markup() const { return svg_.markup(); }
    const QStringList& warnings() const { return warnings_; }

private:
    void write(const XmlNode& node, bool inText) {
        if (node.name.isEmpty() && inText)
            svg_.text(node.text);
        if (node.name == "textPath")
            warnings_ << "text on a path is not drawn; convert it to outlines";
        if (node.name == "flowRoot")
            warnings_ << "flowed text is not drawn; convert it to plain text";
        if (!isDrawingElement(node.name))
            return;

        svg_.open({node.name.constData(), static_cast<std::size_t>(node.name.size())});
        writeAttributes(node);
        if (&node == &root_) {
            svg_.attribute("xmlns", "http://www.w3.org/2000/svg")
                .attribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
            if (!sheet_.css.isEmpty())
                svg_.open("style").text(sheet_.css).close();
        }
        for (const XmlNode& child : node.children)
            write(child, inText || node.name == "text");
        svg_.close();
    }

    void writeAttributes(const XmlNode& node) {
        for (const auto& [name, value] : node.attributes) {
            if (isDroppedAttribute(name) || name == "class")
                continue;
            const QString scoped = name == "id"      ? prefixMark() + value
                                   : name == "style" ? scopeCssDeclarations(value, prefixMark())
                                                     : scopeCssValue(value, prefixMark());
            if (!scoped.isNull())
                svg_.attribute(name.toStdString(), scoped);
        }
        if (const QString classes = classesOf(node); !classes.isEmpty())
            svg_.attribute("class", classes);
        if (const QString target = referenceOf(node); !target.isEmpty())
            svg_.attribute("xlink:href", target);
    }

    QString classesOf(const XmlNode& node) const {
        // No other file's selector can match a class without a prefix.
        if (sheet_.css.isEmpty())
            return node.attribute("class");
        QStringList names = node.attribute("class").simplified().split(' ', Qt::SkipEmptyParts);
        if (&node == &root_)
            names << "root";
        if (sheet_.needsMarkerClass)
            names << QString();
        for (QString& name : names)
            name.prepend(prefixMark());
        return names.join(' ');
    }

    QString referenceOf(const XmlNode& node) {
        const QString address = node.href();
        if (address.isEmpty() || node.name == "a")
            return {};
        if (address.startsWith('#'))
            return '#' + prefixMark() + address.sliced(1);
        if (node.name == "image" || node.name == "feImage")
            return address.startsWith("data:image/") ? address : QString();
        warnings_ << QString("its link to \"%1\" in another file is not followed").arg(address.left(80));
        return {};
    }

    const XmlNode& root_;
    ScopedStyleSheet sheet_;
    SvgWriter svg_;
    QStringList warnings_;
};

} // namespace

InlineSvg::InlineSvg(XmlNode root, const QString& path) {
    constexpr double mostDrawn = 4.0 * limits::svgElements;
    if (SvgIndex(root).drawnElements() > mostDrawn)
        throw InputError(
            path, QString("its references repeat elements past the limit of %1").arg(mostDrawn, 0, 'f', 0));
    prepareForNesting(root);
    // A picture's layers blend with each other, and not with its neighbours.
    if (blends(root))
        root.setAttribute("style", root.attribute("style") + ";isolation:isolate");
    const Inliner inliner(root);
    template_ = inliner.markup();
    warnings_ = inliner.warnings();
    warnings_.removeDuplicates();
}

QByteArray InlineSvg::markup(const QByteArray& unique) const {
    return QByteArray(template_).replace(prefixMark().left(1).toUtf8(), unique);
}

} // namespace inlay
