#pragma once

#include "core/geometry/pose.h"
#include "core/media/drawing.h"

#include <QByteArray>
#include <QColor>
#include <QString>

#include <map>
#include <string_view>
#include <vector>

namespace inlay {

/// `text` made safe as XML or HTML content and as a quoted attribute.
QByteArray escapeXml(const QString& text);

/// Builds SVG markup. Strings are escaped, so users' text stays text.
class SvgWriter {
public:
    /// `idStem` starts every id, and must differ between drawings that share an HTML page.
    explicit SvgWriter(QByteArray idStem = "i") : idStem_(std::move(idStem)) {}

    /// Starts an element. `tag` must outlive it.
    SvgWriter& open(std::string_view tag);
    SvgWriter& attribute(std::string_view name, const QString& value);
    SvgWriter& attribute(std::string_view name, double value);
    /// x, y, width and height
    SvgWriter& box(const Box& box);
    /// "fill" or "stroke", with its opacity
    SvgWriter& paint(std::string_view name, const QColor& color);
    /// The transform that lands a canvas of that size on `pose`.
    SvgWriter& transform(Size canvas, const Pose& pose);
    SvgWriter& text(const QString& text);
    /// Markup that is known to be well-formed and safe.
    SvgWriter& raw(const QByteArray& markup);
    SvgWriter& close();
    SvgWriter& newLine() { return raw("\n"); }

    /// An id, or a prefix for ids, that nothing else in this file has.
    QByteArray uniqueId();

    /// The id of `drawing`, for <use>. The first call writes its definition.
    QByteArray define(const Drawing& drawing);

    const QByteArray& markup() const { return markup_; }

private:
    void beginAttribute(std::string_view name);
    void endStartTag();

    QByteArray markup_;
    QByteArray idStem_;
    std::vector<std::string_view> open_;
    std::map<const Drawing*, QByteArray> defined_;
    bool inStartTag_ = false;
    int lastId_ = 0;
};

} // namespace inlay
