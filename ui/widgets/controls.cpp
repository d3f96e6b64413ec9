#include "ui/widgets/controls.h"

#include "core/support/limits.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/switch.h"
#include "ui/widgets/typing.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSlider>
#include <QStyledItemDelegate>
#include <QToolButton>

namespace inlay::ui {
namespace {

/// Lets the wheel scroll the inspector, and not change what happens to pass under the pointer.
template <class Widget>
class WheelProof : public Widget {
public:
    WheelProof() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

QComboBox* makeComboBox() {
    auto* box = new WheelProof<QComboBox>;
    box->setItemDelegate(new QStyledItemDelegate(box));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMaxVisibleItems(16);
    return box;
}

bool fitsSideBySide(const std::vector<Option>& options) {
    constexpr qsizetype roomInLetters = 24;
    constexpr qsizetype lettersOfIcon = 4;
    const qsizetype count = std::ssize(options);
    return count > 1 && std::ranges::all_of(options, [count](const Option& option) {
               return (option.icon.isEmpty() ? option.text.size() : lettersOfIcon) * count <= roomInLetters;
           });
}

Control segmentsControl(const std::vector<Option>& options, const std::function<bool(int)>& isOn,
                        const std::function<void(int)>& click) {
    auto* segments = new Segments;
    QList<QToolButton*> buttons;
    for (const Option& option : options)
        buttons.append(segments->add(option));
    const auto refresh = [buttons, isOn] {
        for (int i = 0; i < buttons.size(); ++i)
            buttons[i]->setChecked(isOn(i));
    };
    for (int i = 0; i < buttons.size(); ++i) {
        QObject::connect(buttons[i], &QToolButton::clicked, segments, [click, refresh, i] {
            click(i);
            refresh();
        });
    }
    return {segments, refresh};
}

} // namespace

QWidget* sideBySide(QWidget* first, int firstStretch, QWidget* second, int secondStretch) {
    auto* pair = new QWidget;
    auto* row = new QHBoxLayout(pair);
    row->setContentsMargins({});
    row->setSpacing(6);
    row->addWidget(first, firstStretch);
    row->addWidget(second, secondStretch);
    return pair;
}

Control numberControl(const Binding<double>& binding, double min, double max, const NumberStyle& style) {
    auto* box = new NumberBox(min, max, style.step);
    box->setSuffix(style.suffix);
    box->setPrefix(style.prefix);
    QObject::connect(box, &NumberBox::valueChanged, box, binding.set);
    QObject::connect(box, &NumberBox::editingFinished, box, binding.finish);
    const auto refreshBox = [box, binding] {
        const QSignalBlocker quiet(box);
        if (box->value() != binding.get())
            box->setValue(binding.get());
    };
    if (style.from >= style.to)
        return {box, refreshBox};

    constexpr double mostNotches = 100'000;
    const double notch = std::max(style.step, (style.to - style.from) / mostNotches);
    auto* slider = new WheelProof<QSlider>;
    slider->setOrientation(Qt::Horizontal);
    slider->setRange(0, qRound((style.to - style.from) / notch));
    QObject::connect(slider, &QSlider::valueChanged, box,
                     [box, from = style.from, notch](int notches) { box->setValue(from + notches * notch); });
    QObject::connect(slider, &QSlider::sliderReleased, slider, binding.finish);
    return {sideBySide(slider, 1, box, 0), [=] {
                refreshBox();
                const QSignalBlocker quiet(slider);
                slider->setValue(
                    qRound((std::clamp(box->value(), style.from, style.to) - style.from) / notch));
            }};
}

Control flagControl(const Binding<bool>& binding) {
    auto* toggle = new Switch;
    QObject::connect(toggle, &Switch::clicked, toggle, [binding](bool on) { binding.commit(on); });
    return {toggle, [toggle, binding] { toggle->setChecked(binding.get()); }};
}

Control choiceControl(const Binding<int>& binding, const std::vector<Option>& options) {
    if (!fitsSideBySide(options))
        return dropDownControl(binding, options);
    return segmentsControl(
        options, [binding](int index) { return binding.get() == index; },
        [binding](int index) { binding.commit(index); });
}

Control dropDownControl(const Binding<int>& binding, const std::vector<Option>& options) {
    QComboBox* box = makeComboBox();
    for (const Option& option : options)
        box->addItem(option.text);
    QObject::connect(box, &QComboBox::activated, box, [binding](int index) { binding.commit(index); });
    return {box, [box, binding] { box->setCurrentIndex(binding.get()); }};
}

Control togglesControl(const Binding<unsigned>& binding, const std::vector<Option>& options) {
    return segmentsControl(
        options, [binding](int index) { return (binding.get() & (1U << index)) != 0; },
        [binding](int index) { binding.commit(binding.get() ^ (1U << index)); });
}

Control lineControl(const Binding<QString>& binding, const QString& placeholder) {
    auto* line = new QLineEdit;
    line->setPlaceholderText(placeholder);
    const auto refresh = [line, binding] {
        if (!line->isModified() && line->text() != binding.get()) {
            line->setText(binding.get());
            line->setCursorPosition(0);
        }
    };
    QObject::connect(line, &QLineEdit::editingFinished, line, [line, binding, refresh] {
        if (!line->isModified())
            return;
        line->setModified(false);
        binding.commit(line->text());
        refresh();
    });
    return {line, refresh};
}

Control textControl(const Binding<QString>& binding) {
    auto* area = new QPlainTextEdit;
    area->setFixedHeight(76);
    area->setTabChangesFocus(true);
    QObject::connect(area, &QPlainTextEdit::textChanged, area,
                     [area, binding] { binding.set(typedText(*area->document()).left(limits::textLength)); });
    return {area, [area, binding] {
                const QSignalBlocker quiet(area);
                if (typedText(*area->document()) != binding.get())
                    area->setPlainText(binding.get());
            }};
}

void chooseFile(const Binding<QString>& link, const QString& filter, QWidget* parent) {
    auto* dialog =
        new QFileDialog(parent, QObject::tr("Choose a File"), QFileInfo(link.get()).path(), filter);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent,
                     [link](const QString& path) { link.commit(path); });
    dialog->open();
}

Control fileControl(const Binding<QString>& link, const QString& filter, const QString& whenEmpty) {
    auto* button = new QPushButton;
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QPushButton::clicked, button,
                     [button, link, filter] { chooseFile(link, filter, button); });
    return {
        button, [button, link, whenEmpty] {
            constexpr int room = 128;
            const QString path = link.get();
            const QString name = path.isEmpty() ? whenEmpty : QFileInfo(path).fileName();
            button->setText(button->fontMetrics().elidedText(name, Qt::ElideMiddle, room).replace('&', "&&"));
            button->setToolTip(
                path.isEmpty() ? QString()
                               : plainTooltip(QObject::tr("Choose another file in place of %1").arg(path)));
        }};
}

Control pairControl(const Control& first, const Control& second) {
    return {sideBySide(first.widget, 1, second.widget, 1), [first, second] {
                first.refresh();
                second.refresh();
            }};
}

} // namespace inlay::ui
