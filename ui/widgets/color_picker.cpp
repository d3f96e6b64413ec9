#include "ui/widgets/color_picker.h"

#include "core/document/field.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/color_area.h"
#include "ui/widgets/eyedropper.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/popover.h"
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPointer>
#include <QSettings>
#include <QToolButton>

namespace inlay::ui {
namespace {

constexpr auto recentSetting = "colors/recent";
constexpr int swatchesPerRow = 8;

QColor colorOfValue(const QString& value, const std::vector<Swatch>& swatches) {
    const auto named = std::ranges::find(swatches, value, &Swatch::value);
    return named != swatches.end() ? named->color : ColorField{"", "transparent"}.read(value);
}

QString labelOfValue(const QString& value, const std::vector<Swatch>& swatches) {
    const auto named = std::ranges::find(swatches, value, &Swatch::value);
    return named != swatches.end() ? named->name : value;
}

/// A swatch's name, or CSS with or without its "#". Nothing for anything else.
QString valueOfTyping(const QString& typed, const std::vector<Swatch>& swatches) {
    for (const Swatch& swatch : swatches) {
        if (swatch.name.compare(typed.trimmed(), Qt::CaseInsensitive) == 0)
            return swatch.value;
    }
    for (const QString& spelling : {typed.trimmed(), '#' + typed.trimmed()}) {
        if (ColorField::expected(spelling).isEmpty() && !spelling.startsWith('@'))
            return ColorField::write(colorOfValue(spelling, {})).toString();
    }
    return {};
}

void rememberColor(const QString& value) {
    if (!value.startsWith('#'))
        return;
    QSettings settings;
    QStringList recent = settings.value(recentSetting).toStringList();
    recent.removeAll(value);
    recent.prepend(value);
    settings.setValue(recentSetting, recent.mid(0, swatchesPerRow));
}

Control codeControl(const Binding<QString>& color, const Swatches& swatches) {
    const auto enter = [color, swatches](const QString& typed) {
        if (const QString value = valueOfTyping(typed, swatches()); !value.isEmpty()) {
            color.set(value);
            rememberColor(value);
        }
    };
    return lineControl(
        {[color, swatches] { return labelOfValue(color.get(), swatches()); }, enter, color.finish});
}

class ColorPicker : public Popover {
public:
    ColorPicker(const Binding<QString>& color, std::vector<Swatch> swatches, QWidget* opener)
        : Popover(opener), binding_(color), swatches_(std::move(swatches)), value_(color.get()),
          color_(colorOfValue(value_, swatches_).toHsv()) {
        setAccessibleName(tr("Colour picker"));
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(10, 10, 10, 10);
        column->setSpacing(6);
        addAreas(*column);
        addCodeRow(*column);
        addSwatches(*column, tr("Theme"), swatches_);
        std::vector<Swatch> recent;
        for (const QString& value : QSettings().value(recentSetting).toStringList())
            recent.push_back({value, value, colorOfValue(value, {})});
        addSwatches(*column, tr("Recent"), recent);
        setMinimumWidth(232);
        refresh();
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->matches(QKeySequence::Cancel) && std::exchange(changed_, false))
            binding_.takeBack();
        if (event->matches(QKeySequence::Cancel) || event->key() == Qt::Key_Return ||
            event->key() == Qt::Key_Enter)
            close();
    }

    void closeEvent(QCloseEvent* /*event*/) override {
        if (std::exchange(changed_, false))
            rememberColor(value_);
        binding_.finish();
    }

private:
    float hue() const { return std::max(0.0F, color_.hsvHueF()); }

    void addAreas(QBoxLayout& column) {
        const auto mix = [this](double hue, double saturation, double value, double alpha) {
            // A hue of 1 would wrap around to the strip's other end.
            color_ =
                QColor::fromHsvF(static_cast<float>(std::min(hue, 0.999)), static_cast<float>(saturation),
                                 static_cast<float>(value), static_cast<float>(alpha));
            write(ColorField::write(color_).toString());
        };
        const auto seen = [this] { return color_.alpha() == 0 ? 1 : color_.alphaF(); };
        shade_ = new ColorArea(tr("Shade"), ColorArea::Shape::Square,
                               [this, mix, seen](QPointF at) { mix(hue(), at.x(), 1 - at.y(), seen()); });
        hue_ = new ColorArea(tr("Hue"), ColorArea::Shape::Strip, [this, mix, seen](QPointF at) {
            mix(at.x(), color_.hsvSaturationF(), color_.valueF(), seen());
        });
        opacity_ = new ColorArea(tr("Colour opacity"), ColorArea::Shape::Strip, [this, mix](QPointF at) {
            mix(hue(), color_.hsvSaturationF(), color_.valueF(), at.x());
        });
        for (ColorArea* area : {shade_, hue_, opacity_})
            column.addWidget(area);
    }

    void addCodeRow(QBoxLayout& column) {
        code_ =
            codeControl({[this] { return value_; }, [this](const QString& value) { choose(value); }, [] {}},
                        [this] { return swatches_; });
        code_.widget->setAccessibleName(tr("Colour code"));
        QToolButton* dropper = makeIconButton("eyedropper", tr("Pick a colour from the window"));
        connect(dropper, &QToolButton::clicked, this, [this] {
            const QPointer<QWidget> opener = parentWidget();
            close();
            pickColorFrom(*opener->window(), [binding = binding_, opener](const QColor& color) {
                if (opener)
                    binding.commit(color.name());
                rememberColor(color.name());
            });
        });
        auto* row = new QHBoxLayout;
        row->addWidget(dropper);
        row->addWidget(code_.widget, 1);
        column.addLayout(row);
    }

    void addSwatches(QBoxLayout& column, const QString& title, const std::vector<Swatch>& swatches) {
        constexpr int side = 22;
        if (swatches.empty())
            return;
        column.addWidget(makeLabel(title, "muted"));
        auto* grid = new QGridLayout;
        grid->setSpacing(2);
        grid->setColumnStretch(swatchesPerRow, 1);
        column.addLayout(grid);
        int place = 0;
        for (const Swatch& swatch : swatches) {
            // The palette starts a row of its own.
            if (swatch.value == "@data1")
                place = (place + swatchesPerRow - 1) / swatchesPerRow * swatchesPerRow;
            QToolButton* button = makeIconButton({}, swatch.name);
            button->setObjectName("swatch");
            button->setIcon(swatchOf(swatch.color, side, devicePixelRatioF()));
            button->setIconSize({side, side});
            button->setFixedSize(side + 4, side + 4);
            connect(button, &QToolButton::clicked, this, [this, value = swatch.value] {
                choose(value);
                close();
            });
            grid->addWidget(button, place / swatchesPerRow, place % swatchesPerRow);
            ++place;
        }
    }

    void choose(const QString& value) {
        color_ = colorOfValue(value, swatches_).toHsv();
        write(value);
    }

    void write(const QString& value) {
        value_ = value;
        changed_ = true;
        binding_.set(value);
        refresh();
    }

    void refresh() {
        constexpr int hueStops = 6;
        QList<QColor> hues;
        for (int i = 0; i <= hueStops; ++i)
            hues << QColor::fromHsv(i % hueStops * 360 / hueStops, 255, 255);
        QColor clear = color_;
        clear.setAlpha(0);
        shade_->display({Qt::white, QColor::fromHsvF(hue(), 1, 1)},
                        {color_.hsvSaturationF(), 1 - color_.valueF()});
        hue_->display(hues, {hue(), 0});
        opacity_->display({clear, QColor(color_.rgb())}, {color_.alphaF(), 0});
        code_.refresh();
    }

    Binding<QString> binding_;
    std::vector<Swatch> swatches_;
    QString value_;
    QColor color_; ///< keeps its hue while it is grey
    bool changed_ = false;
    ColorArea* shade_ = nullptr;
    ColorArea* hue_ = nullptr;
    ColorArea* opacity_ = nullptr;
    Control code_{};
};

} // namespace

void openColorPicker(const Binding<QString>& color, const std::vector<Swatch>& swatches, QWidget* opener) {
    color.finish();
    (new ColorPicker(color, swatches, opener))->open();
}

Control colorControl(const Binding<QString>& color, const Swatches& swatches) {
    constexpr int side = 16;
    auto* patch = new QToolButton;
    patch->setFocusPolicy(Qt::TabFocus);
    QObject::connect(patch, &QToolButton::clicked, patch, [=] { openColorPicker(color, swatches(), patch); });
    const Control code = codeControl(color, swatches);
    return {sideBySide(patch, 0, code.widget, 1), [=] {
                code.refresh();
                patch->setIcon(
                    swatchOf(colorOfValue(color.get(), swatches()), side, patch->devicePixelRatioF()));
            }};
}

} // namespace inlay::ui
