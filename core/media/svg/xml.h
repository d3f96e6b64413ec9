#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

namespace inlay {

/// An XML element, or with no name a run of text. SVG's names have no prefix, and others keep their usual
/// one: "xlink:href", "xml:space", "inkscape:label".
struct XmlNode {
    struct Attribute {
        QByteArray name;
        QString value;
    };

    QByteArray name;
    QString text;
    std::vector<Attribute> attributes;
    std::vector<XmlNode> children;

    /// Null if it is missing.
    QString attribute(const QByteArray& key) const;
    void setAttribute(const QByteArray& key, const QString& value);
    void removeAttribute(const QByteArray& key);
};

/// The root of an SVG file. Its own entities are expanded within bounds, and nothing outside it is read.
/// Throws InputError with `path` and the line.
XmlNode parseSvgXml(const QByteArray& bytes, const QString& path);

} // namespace inlay
