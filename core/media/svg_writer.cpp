#include "core/media/svg_writer.h"

#include "core/support/text.h"

#include <array>
#include <charconv>

namespace inlay {

QByteArray escapeXml(const QString& text) {
    // XML has no way to spell the other control characters.
    const auto isForbidden = [](QChar c) {
        return (c < ' ' && c != '\n' && c != '\t' && c != '\r') || c.unicode() >= 0xfffe;
    };
    QString escaped = text.toHtmlEscaped();
    if (std::any_of(text.begin(), text.end(), isForbidden))
        escaped.removeIf(isForbidden);
    return escaped.toUtf8();
}

SvgWriter& SvgWriter::open(std::string_view tag) {
    endStartTag();
    markup_.append('<').append(tag);
    open_.push_back(tag);
    inStartTag_ = true;
    return *this;
}

SvgWriter& SvgWriter::attribute(std::string_view name, const QString& value) {
    beginAttribute(name);
    // A parser would turn these into spaces.
    markup_.append(escapeXml(value).replace('\n', "&#10;").replace('\t', "&#9;")).append('"');
    return *this;
}

SvgWriter& SvgWriter::attribute(std::string_view name, double value) {
    beginAttribute(name);
    markup_.append(formatNumber(value)).append('"');
    return *this;
}

SvgWriter& SvgWriter::box(const Box& box) {
    return attribute("x", box.x).attribute("y", box.y).attribute("width", box.w).attribute("height", box.h);
}

SvgWriter& SvgWriter::paint(std::string_view name, const QColor& color) {
    if (!color.isValid() || color.alpha() == 0)
        return attribute(name, "none");
    attribute(name, color.name());
    return color.alpha() == 255 ? *this : attribute(std::string(name) + "-opacity", color.alphaF());
}

SvgWriter& SvgWriter::transform(Size canvas, const Pose& pose) {
    constexpr int scaleDecimals = 8;
    const Vec2 corner = Transform(canvas, pose).map(Vec2{});
    beginAttribute("transform");
    markup_ += "translate(" + formatNumber(corner.x) + ' ' + formatNumber(corner.y) + ')';
    if (pose.rotation != 0)
        markup_ += " rotate(" + formatNumber(pose.rotation) + ')';
    const QByteArray across = formatNumber(pose.box.w / canvas.w, scaleDecimals);
    const QByteArray down = formatNumber(pose.box.h / canvas.h, scaleDecimals);
    if (across != down)
        markup_ += " scale(" + across + ' ' + down + ')';
    else if (across != "1")
        markup_ += " scale(" + across + ')';
    markup_ += '"';
    return *this;
}

SvgWriter& SvgWriter::text(const QString& text) {
    return raw(escapeXml(text));
}

SvgWriter& SvgWriter::raw(const QByteArray& markup) {
    endStartTag();
    markup_ += markup;
    return *this;
}

SvgWriter& SvgWriter::close() {
    if (inStartTag_)
        markup_ += "/>";
    else
        markup_.append("</").append(open_.back()).append('>');
    inStartTag_ = false;
    open_.pop_back();
    return *this;
}

QByteArray SvgWriter::uniqueId() {
    return idStem_ + QByteArray::number(++lastId_);
}

QByteArray SvgWriter::define(const Drawing& drawing) {
    QByteArray& id = defined_[&drawing];
    if (id.isEmpty()) {
        id = uniqueId();
        drawing.writeSvg(open("defs").open("g").attribute("id", id));
        close().close();
    }
    return id;
}

void SvgWriter::beginAttribute(std::string_view name) {
    Q_ASSERT(inStartTag_);
    markup_.append(' ').append(name).append("=\"");
}

void SvgWriter::endStartTag() {
    if (std::exchange(inStartTag_, false))
        markup_ += '>';
}

} // namespace inlay
