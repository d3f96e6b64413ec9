#include "core/media/svg/inliner.h"

#include "core/media/svg/css.h"
#include "core/media/svg_writer.h"

#include <QRegularExpression>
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

void collectCss(const XmlNode& node, QString& css) {
    const QString type = node.attribute("type");
    for (const XmlNode& child : node.children) {
        if (node.name == "style" && (type.isEmpty() || type == "text/css"))
            css += child.text + '\n';
        else
            collectCss(child, css);
    }
}

class Inliner {
public:
    Inliner(const XmlNode& root, const InlineSvg::EmbedImage& embedImage)
        : root_(root), embedImage_(embedImage) {
        QString css;
        collectCss(root, css);
        sheet_ = scopeStyleSheet(css, prefixMark());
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
                                   : name == "style" ? scopeStyle(node, value)
                                                     : scopeCssValue(value, prefixMark());
            if (!scoped.isNull())
                svg_.attribute(name.toStdString(), scoped);
        }
        if (const QString classes = classesOf(node); !classes.isEmpty())
            svg_.attribute("class", classes);
        if (const QString target = referenceOf(node); !target.isEmpty())
            svg_.attribute("xlink:href", target);
    }

    QString scopeStyle(const XmlNode& node, const QString& style) const {
        static const QStringList placement{"width",     "height",     "x",
                                           "y",         "overflow",   "position",
                                           "transform", "background", "background-color"};
        return scopeCssDeclarations(style, prefixMark(), &node == &root_ ? placement : QStringList());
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
        const QString plain = node.attribute("href");
        const QString address = (plain.isNull() ? node.attribute("xlink:href") : plain).trimmed();
        if (address.isEmpty() || node.name == "a")
            return {};
        if (address.startsWith('#'))
            return '#' + prefixMark() + address.sliced(1);
        QString embedded = node.name == "image" || node.name == "feImage" ? embedImage_(address) : QString();
        if (embedded.isEmpty())
            warnings_ << QString("its link \"%1\" is missing, unreadable or outside its folder")
                             .arg(address.left(80));
        return embedded;
    }

    const XmlNode& root_;
    const InlineSvg::EmbedImage& embedImage_;
    ScopedStyleSheet sheet_;
    SvgWriter svg_;
    QStringList warnings_;
};

} // namespace

InlineSvg::InlineSvg(XmlNode root, const EmbedImage& embedImage) {
    // On a root these do nothing. On a nested <svg> they would move it, or let it paint over its neighbours.
    for (const char* name : {"x", "y", "overflow", "transform", "version", "baseProfile"})
        root.removeAttribute(name);
    const Inliner inliner(root, embedImage);
    template_ = inliner.markup();
    warnings_ = inliner.warnings();
    warnings_.removeDuplicates();
}

QByteArray InlineSvg::markup(const QByteArray& unique) const {
    return QByteArray(template_).replace(prefixMark().left(1).toUtf8(), unique);
}

} // namespace inlay
