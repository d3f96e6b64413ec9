#include "core/media/adjusted_picture.h"

#include "core/document/fields/leaf.h"
#include "core/media/raster.h"
#include "core/media/svg_writer.h"
#include "core/support/text.h"

namespace inlay {
namespace {

class AdjustedPicture final : public Drawing {
public:
    AdjustedPicture(DrawingPtr picture, const PictureAdjustments& adjustments)
        : picture_(std::move(picture)),
          tint_(adjustments.tint), size_{picture_->size().w * adjustments.crop.w,
                                         picture_->size().h * adjustments.crop.h},
          scale_{adjustments.flipAcross ? -1.0 : 1.0, adjustments.flipDown ? -1.0 : 1.0},
          shift_(Box::of(size_).pointAt(adjustments.toShown({}))) {}

    Size size() const override { return size_; }

    void paint(cairo_t* context) const override {
        const CairoSave save(context);
        cropAndFlip(context);
        tint_.alpha() > 0 ? paintTinted(context) : picture_->paint(context);
    }

    void paintInk(cairo_t* context) const override {
        const CairoSave save(context);
        cropAndFlip(context);
        picture_->paintInk(context);
    }

    void writeSvg(SvgWriter& svg) const override {
        const QByteArray id = svg.uniqueId();
        svg.open("defs")
            .open("clipPath")
            .attribute("id", id)
            .open("rect")
            .box(Box::of(size_))
            .close()
            .close();
        if (tint_.alpha() > 0)
            writeTintFilter(svg, id + "-tint");
        svg.close().open("g").attribute("clip-path", QString("url(#" + id + ')'));
        if (tint_.alpha() > 0)
            svg.attribute("filter", QString("url(#" + id + "-tint)"));
        svg.open("g").attribute("transform", QString("matrix(" + formatNumber(scale_.x) + " 0 0 " +
                                                     formatNumber(scale_.y) + ' ' + formatNumber(shift_.x) +
                                                     ' ' + formatNumber(shift_.y) + ')'));
        picture_->writeSvg(svg);
        svg.close().close();
    }

private:
    void cropAndFlip(cairo_t* context) const {
        cairo_rectangle(context, 0, 0, size_.w, size_.h);
        cairo_clip(context);
        cairo_translate(context, shift_.x, shift_.y);
        cairo_scale(context, scale_.x, scale_.y);
    }

    /// By blend modes, which a PDF keeps as vectors.
    void paintTinted(cairo_t* context) const {
        cairo_push_group(context);
        picture_->paint(context);
        const std::unique_ptr<cairo_pattern_t, Releaser<cairo_pattern_destroy>> plain(
            cairo_pop_group(context));
        const auto paintPlain = [&](double opacity) {
            cairo_set_operator(context, CAIRO_OPERATOR_OVER);
            cairo_set_source(context, plain.get());
            cairo_paint_with_alpha(context, opacity);
        };
        const auto blend = [context](cairo_operator_t mode, const QColor& color) {
            cairo_set_operator(context, mode);
            setColor(context, color);
            cairo_paint(context);
        };
        cairo_push_group(context);
        blend(CAIRO_OPERATOR_OVER, Qt::black);
        paintPlain(1);
        blend(CAIRO_OPERATOR_HSL_SATURATION, Qt::gray);
        blend(CAIRO_OPERATOR_SCREEN, QColor(tint_.rgb()));
        paintPlain(1 - tint_.alphaF());
        cairo_pop_group_to_source(context);
        cairo_mask(context, plain.get());
    }

    /// The same as one matrix. The blend modes take grey by these weights.
    void writeTintFilter(SvgWriter& svg, const QByteArray& id) const {
        constexpr std::array grey{0.3, 0.59, 0.11};
        const std::array<double, 3> ink{tint_.redF(), tint_.greenF(), tint_.blueF()};
        const double strength = tint_.alphaF();
        QByteArray matrix;
        for (std::size_t row = 0; row < ink.size(); ++row) {
            for (std::size_t column = 0; column < grey.size(); ++column)
                matrix += formatNumber(std::lerp(row == column ? 1 : 0, grey.at(column) * (1 - ink.at(row)),
                                                 strength)) +
                          ' ';
            matrix += "0 " + formatNumber(ink.at(row) * strength) + ' ';
        }
        svg.open("filter").attribute("id", id).attribute("color-interpolation-filters", "sRGB");
        svg.open("feColorMatrix").attribute("values", QString(matrix + "0 0 0 1 0")).close().close();
    }

    DrawingPtr picture_;
    QColor tint_;
    Size size_;
    Vec2 scale_;
    Vec2 shift_;
};

Vec2 flipped(Vec2 share, const PictureAdjustments& adjustments) {
    return {adjustments.flipAcross ? 1 - share.x : share.x, adjustments.flipDown ? 1 - share.y : share.y};
}

} // namespace

Vec2 PictureAdjustments::toFile(Vec2 shown) const {
    return crop.pointAt(flipped(shown, *this));
}

Vec2 PictureAdjustments::toShown(Vec2 inFile) const {
    return flipped(crop.shareAt(inFile), *this);
}

PictureAdjustments adjustmentsOf(const Properties& picture) {
    return {picture.get(field::crop), picture.get(field::flipAcross), picture.get(field::flipDown),
            picture.get(field::tintColor)};
}

DrawingPtr adjustedPicture(DrawingPtr picture, const PictureAdjustments& adjustments) {
    return adjustments == PictureAdjustments()
               ? picture
               : std::make_shared<AdjustedPicture>(std::move(picture), adjustments);
}

} // namespace inlay
