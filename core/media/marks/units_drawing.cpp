#include "core/media/marks/units_drawing.h"

#include "core/media/raster.h"
#include "core/media/svg_writer.h"
#include "core/support/text.h"

#include <numbers>

namespace inlay {
namespace {

/// Of the part of a unit that is not filled.
constexpr double faintOpacity = 0.25;

double filledShare(const UnitRun& run, std::size_t i) {
    return i + 1 == run.count ? run.lastFilled : 1;
}

/// Paints units of one size. An icon is drawn once, and then stamped.
class UnitPainter {
public:
    UnitPainter(cairo_t* context, const UnitLook& look, Size unit)
        : context_(context), look_(look), unit_(unit) {
        if (!look.icon)
            return;
        constexpr double largestStamp = 4096;
        Vec2 across{1, 0};
        cairo_user_to_device_distance(context, &across.x, &across.y);
        // Twice as fine as the device, because a stamp lands between pixels.
        const Size pixels = unit * std::min(2 * length(across), largestStamp / std::max(unit.w, unit.h));
        stampSize_ = {std::ceil(pixels.w), std::ceil(pixels.h)};
        stamp_.reset(cairo_surface_create_similar(cairo_get_target(context), CAIRO_CONTENT_COLOR_ALPHA,
                                                  static_cast<int>(stampSize_.w),
                                                  static_cast<int>(stampSize_.h)));
        const CairoContext own(cairo_create(stamp_.get()));
        mapCanvas(own.get(), unit, {Box::of(stampSize_)});
        mapCanvas(own.get(), look.icon->size(), {fitted(look.icon->size(), Box::of(unit))});
        look.icon->paint(own.get());
    }

    void paint(const Box& cell, const QColor& color, double filled) const {
        const CairoSave save(context_);
        if (filled < 1) {
            paintWhole(cell, color, faintOpacity);
            cairo_rectangle(context_, cell.x, cell.y, cell.w, cell.h * filled);
            cairo_clip(context_);
        }
        paintWhole(cell, color, 1);
    }

    Size unit() const { return unit_; }

private:
    void paintWhole(const Box& cell, QColor color, double opacity) const {
        const CairoSave save(context_);
        color.setAlphaF(static_cast<float>(color.alphaF() * opacity));
        setColor(context_, color);
        mapCanvas(context_, stamp_ ? stampSize_ : Size{1, 1}, {cell});
        if (!stamp_) {
            if (look_.shape == UnitMark::Circle)
                cairo_arc(context_, 0.5, 0.5, 0.5, 0, 2 * std::numbers::pi);
            else
                cairo_rectangle(context_, 0, 0, 1, 1);
            cairo_fill(context_);
        } else if (look_.tinted) {
            cairo_mask_surface(context_, stamp_.get(), 0, 0);
        } else {
            cairo_set_source_surface(context_, stamp_.get(), 0, 0);
            cairo_paint_with_alpha(context_, opacity);
        }
    }

    cairo_t* context_;
    const UnitLook& look_;
    Size unit_;
    Size stampSize_;
    CairoSurface stamp_;
};

/// Writes units as SVG. An icon is defined once, and once more in each tint.
class UnitWriter {
public:
    UnitWriter(SvgWriter& svg, const UnitLook& look)
        : svg_(svg), look_(look), icon_(look.icon ? svg.define(*look.icon) : "") {}

    void write(const Box& cell, const QColor& color, double filled) {
        const QString tinted = look_.icon && look_.tinted ? tintedIcon(color) : icon_;
        if (filled == 1) {
            writeWhole(cell, color, tinted);
            return;
        }
        const QString clip = svg_.uniqueId();
        svg_.open("clipPath")
            .attribute("id", clip)
            .open("rect")
            .box({cell.x, cell.y, cell.w, cell.h * filled});
        svg_.close().close().open("g").attribute("opacity", faintOpacity);
        writeWhole(cell, color, tinted);
        svg_.close().open("g").attribute("clip-path", "url(#" + clip + ')');
        writeWhole(cell, color, tinted);
        svg_.close();
    }

    /// The id of the icon in that colour, which is defined if it is new.
    QString tintedIcon(const QColor& color) {
        QString& id = tints_[color.rgba()];
        if (!id.isEmpty())
            return id;
        id = svg_.uniqueId();
        svg_.open("defs")
            .open("filter")
            .attribute("id", id + "-tint")
            .attribute("color-interpolation-filters", "sRGB");
        svg_.open("feFlood")
            .attribute("flood-color", color.name())
            .attribute("flood-opacity", color.alphaF())
            .close();
        svg_.open("feComposite").attribute("in2", "SourceAlpha").attribute("operator", "in").close().close();
        svg_.open("use").attribute("id", id).attribute("xlink:href", '#' + icon_);
        svg_.attribute("filter", "url(#" + id + "-tint)").close().close();
        return id;
    }

private:
    void writeWhole(const Box& cell, const QColor& color, const QString& icon) {
        if (look_.icon) {
            svg_.open("use").attribute("xlink:href", '#' + icon);
            svg_.transform(look_.icon->size(), {fitted(look_.icon->size(), cell)});
        } else if (look_.shape == UnitMark::Circle) {
            svg_.open("ellipse").attribute("cx", cell.centre().x).attribute("cy", cell.centre().y);
            svg_.attribute("rx", cell.w / 2).attribute("ry", cell.h / 2).paint("fill", color);
        } else {
            svg_.open("rect").box(cell).paint("fill", color);
        }
        svg_.close();
    }

    SvgWriter& svg_;
    const UnitLook& look_;
    QString icon_;
    QHash<QRgb, QString> tints_;
};

class UnitsDrawing final : public Drawing {
public:
    UnitsDrawing(std::vector<UnitRun> runs, UnitLook look, Size size, std::string idPrefix)
        : runs_(std::move(runs)), look_(std::move(look)), size_(size), idPrefix_(std::move(idPrefix)) {
        std::erase_if(runs_, [](const UnitRun& run) { return run.count == 0 || run.grid.unit.empty(); });
    }

    Size size() const override { return size_; }

    void paint(cairo_t* context) const override {
        const Box shown = clipBox(context);
        std::optional<UnitPainter> painter;
        for (const UnitRun& run : runs_) {
            if (!painter || painter->unit() != run.grid.unit)
                painter.emplace(context, look_, run.grid.unit);
            for (std::size_t i = 0; i < run.count; ++i) {
                if (const Box cell = run.grid.cell(run.first + i); cell.intersects(shown))
                    painter->paint(cell, run.color, filledShare(run, i));
            }
        }
    }

    /// Column by column, so that no neighbour settles between units.
    void paintInk(cairo_t* context) const override {
        const CairoSave save(context);
        for (const UnitRun& run : runs_) {
            const units::UnitGrid& grid = run.grid;
            const std::size_t end = run.first + run.count;
            for (std::size_t top = run.first; top < end;) {
                const std::size_t next = std::min(end, (top / grid.rows + 1) * grid.rows);
                const std::size_t above = top % grid.rows > 0 ? top - 1 : top;
                Box ink = united(grid.cell(above), grid.cell(next - 1));
                if (top >= grid.rows)
                    ink = united(ink, grid.cell(top - grid.rows));
                cairo_rectangle(context, ink.x, ink.y, ink.w, ink.h);
                top = next;
            }
        }
        setColor(context, Qt::black);
        cairo_fill(context);
    }

    void writeSvg(SvgWriter& svg) const override {
        UnitWriter writer(svg, look_);
        std::size_t number = 0;
        for (const UnitRun& run : runs_) {
            if (look_.icon && look_.tinted)
                writer.tintedIcon(run.color);
            for (std::size_t i = 0; i < run.count; ++i) {
                if (!idPrefix_.empty())
                    svg.newLine().open("g").attribute("data-id",
                                                      toQString(idPrefix_ + std::to_string(++number)));
                writer.write(run.grid.cell(run.first + i), run.color, filledShare(run, i));
                if (!idPrefix_.empty())
                    svg.close();
            }
        }
    }

    void forEachLeaf(const std::function<void(const DrawnLeaf&)>& visit) const override {
        std::size_t number = 0;
        for (const UnitRun& run : runs_) {
            for (std::size_t i = 0; i < run.count && !idPrefix_.empty(); ++i)
                visit({idPrefix_ + std::to_string(++number), run.grid.cell(run.first + i), run.category});
        }
    }

private:
    std::vector<UnitRun> runs_;
    UnitLook look_;
    Size size_;
    std::string idPrefix_;
};

} // namespace

DrawingPtr drawUnits(std::vector<UnitRun> runs, UnitLook look, Size size, std::string idPrefix) {
    return std::make_shared<UnitsDrawing>(std::move(runs), std::move(look), size, std::move(idPrefix));
}

} // namespace inlay
