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
    /// Its "href" in either spelling.
    QString href() const;
};

/// The root of an SVG file. Its own entities are expanded within bounds, and nothing outside it is read.
/// Throws InputError with `path` and the line.
XmlNode parseSvgXml(const QByteArray& bytes, const QString& path);

/// The tree as a file, without what only the program that made it understands. Nothing else is left out, so
/// this is no markup for an export.
QByteArray writeSvgXml(const XmlNode& root);

} // namespace inlay
