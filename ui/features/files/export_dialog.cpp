#include "ui/features/files/export_dialog.h"

#include "core/document/fields/page.h"
#include "core/export/png.h"
#include "ui/features/files/export_preview.h"
#include "ui/session/page_sizes.h"
#include "ui/shell/editor.h"
#include "ui/widgets/labels.h"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QPushButton>
#include <QSettings>
#include <QStyledItemDelegate>

namespace inlay::ui {
namespace {

constexpr int settingsWidth = 320;
constexpr double leastScale = 0.01;
constexpr double mostScale = 100;

struct FormatChoice {
    ExportFormat format;
    QString label;
    DocumentFiles::FileKind kind;
    QString about;
};

const FormatChoice& formatChoice(int index) {
    static const std::array<FormatChoice, 5> choices{{
        {ExportFormat::Pdf,
         "PDF",
         {QObject::tr("PDF document"), "pdf"},
         QObject::tr("For print: vectors and selectable text, at the page's true size.")},
        {ExportFormat::Svg,
         "SVG",
         {QObject::tr("SVG picture"), "svg"},
         QObject::tr("For drawing programs: each element is a named group, and text stays editable.")},
        {ExportFormat::Png,
         "PNG",
         {QObject::tr("PNG picture"), "png"},
         QObject::tr("For slides and social media: pixels, at any scale.")},
        {ExportFormat::Html,
         "HTML",
         {QObject::tr("Web page"), "html"},
         QObject::tr("For the web: one file that needs no other and works offline.")},
        {ExportFormat::Placements,
         "JSON",
         {QObject::tr("Placements"), "json"},
         QObject::tr("For scripts: the box of every element, without the artwork.")},
    }};
    return choices.at(static_cast<std::size_t>(index));
}

constexpr int formatCount = 5;

QLabel* wrappingLabel(const QString& name, const char* kind) {
    QLabel* label = makeLabel({}, kind);
    label->setObjectName(name);
    label->setWordWrap(true);
    return label;
}

QString cautionAbout(const std::vector<Problem>& problems) {
    const auto count = std::ranges::count_if(problems, &Problem::isFault);
    if (count == 0)
        return {};
    return count == 1 ? QObject::tr("The page has a problem, and is exported as it shows here.")
                      : QObject::tr("The page has %1 problems, and is exported as it shows here.").arg(count);
}

} // namespace

template <class Value>
Binding<Value> ExportDialog::bind(Value& value) {
    return {[&value] { return value; },
            [this, &value](const Value& chosen) {
                value = chosen;
                refresh();
            },
            [] {}};
}

ExportDialog::ExportDialog(Editor& editor)
    : QDialog(&editor.window), editor_(editor), devices_(devicesOf(editor.session.document())),
      preview_(new ExportPreview), rows_(new QGridLayout), about_(wrappingLabel("about", "muted")),
      outcome_(wrappingLabel("outcome", "heading")), caution_(wrappingLabel("caution", "muted")),
      export_(new QPushButton) {
    const QSettings settings;
    format_ = std::clamp(settings.value("export/format").toInt(), 0, formatCount - 1);
    options_.scale = std::clamp(settings.value("export/scale", 2).toDouble(), leastScale, mostScale);

    setWindowTitle(tr("Export"));
    resize(QSize(980, 620).boundedTo(editor.window.size() - QSize(60, 60)));
    auto* side = new QWidget;
    side->setFixedWidth(settingsWidth);
    side->setLayout(makeSettings());
    auto* halves = new QHBoxLayout(this);
    halves->setContentsMargins({});
    halves->setSpacing(0);
    halves->addWidget(preview_, 1);
    halves->addWidget(side);
    export_->setFocus();
    composeScene();
}

QLayout* ExportDialog::makeSettings() {
    std::vector<Option> formats(formatCount);
    for (int i = 0; i < formatCount; ++i)
        formats[i].text = formatChoice(i).label;
    const Control formatControl = choiceControl(bind(format_), formats);
    formatControl.widget->setAccessibleName(tr("Format"));
    refreshers_.push_back(formatControl.refresh);

    rows_->setSpacing(8);
    rows_->setColumnMinimumWidth(0, 84);
    rows_->setColumnStretch(1, 1);
    addLayoutRows();
    addScaleRows();
    addRow(tr("Background"), flagControl(bind(options_.background)),
           [this] { return format() != ExportFormat::Placements; });

    auto* column = new QVBoxLayout;
    column->setContentsMargins(20, 18, 20, 18);
    column->setSpacing(12);
    column->addWidget(makeLabel(tr("Export"), "title"));
    column->addWidget(formatControl.widget);
    about_->setAlignment(Qt::AlignTop);
    about_->setMinimumHeight(2 * about_->fontMetrics().lineSpacing() + 8);
    column->addWidget(about_);
    column->addLayout(rows_);
    column->addStretch();
    column->addWidget(caution_);
    column->addWidget(outcome_);
    column->addLayout(makeButtons());
    return column;
}

QLayout* ExportDialog::makeButtons() {
    auto* cancel = new QPushButton(tr("Cancel"));
    export_->setProperty("kind", "primary");
    export_->setAccessibleName(tr("Export"));
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(export_, &QPushButton::clicked, this, &QDialog::accept);
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    row->addWidget(cancel, 1);
    row->addWidget(export_, 2);
    return row;
}

void ExportDialog::addRow(const QString& label, const Control& control,
                          const std::function<bool()>& applies) {
    QLabel* caption = makeLabel(label, "muted");
    const int row = rows_->rowCount();
    const bool isFixed = control.widget->minimumWidth() == control.widget->maximumWidth();
    control.widget->setAccessibleName(label);
    rows_->addWidget(caption, row, 0);
    rows_->addWidget(control.widget, row, 1, isFixed ? Qt::AlignLeft : Qt::Alignment());
    refreshers_.emplace_back([caption, control, applies] {
        for (QWidget* widget : {static_cast<QWidget*>(caption), control.widget})
            widget->setVisible(!applies || applies());
        control.refresh();
    });
}

void ExportDialog::addLayoutRows() {
    std::vector<Option> layouts{{tr("Desktop")}};
    for (const Device& each : devices_)
        layouts.push_back({each.label()});
    Binding<int> layout = bind(layout_);
    layout.finish = [this] { composeScene(); };
    addRow(tr("Layout"), choiceControl(layout, layouts), [this] { return !devices_.empty(); });

    auto* pages = new QComboBox;
    pages->setItemDelegate(new QStyledItemDelegate(pages));
    connect(pages, &QComboBox::activated, this, bind(pageNumber_).set);
    const auto listPages = [this, pages] {
        pages->clear();
        for (std::size_t i = 1; i <= scene_.pages.size(); ++i)
            pages->addItem(tr("Page %1 of %2").arg(i).arg(scene_.pages.size()));
        pages->setCurrentIndex(pageNumber_);
    };
    addRow(tr("Show"), {pages, listPages}, [this] { return scene_.pages.size() > 1; });
}

void ExportDialog::addScaleRows() {
    const auto isPng = [this] { return format() == ExportFormat::Png; };
    // Each field shows the one scale, times its own measure.
    const auto scaleTimes = [this](const std::function<double()>& measure, const QString& suffix) {
        const auto set = [this, measure](double value) {
            options_.scale = std::clamp(value / measure(), leastScale, mostScale);
            refresh();
        };
        return numberControl({[this, measure] { return std::round(options_.scale * measure()); }, set, [] {}},
                             1, 1e6, {.suffix = suffix});
    };
    const auto whole = [this] {
        return options_.scale == std::round(options_.scale) ? qRound(options_.scale) - 1 : -1;
    };
    const auto setWhole = [this](int index) {
        options_.scale = index + 1;
        refresh();
    };
    addRow(tr("Scale"), choiceControl({whole, setWhole, [] {}}, {{"1×"}, {"2×"}, {"3×"}, {"4×"}}), isPng);
    addRow(tr("Width"), scaleTimes([this] { return pageSize().w; }, tr(" px")), isPng);
    addRow(tr("Resolution"), scaleTimes([] { return pixelsPer(LengthUnit::Inch); }, tr(" ppi")), isPng);
}

void ExportDialog::composeScene() {
    scene_ = {};
    pageNumber_ = 0;
    options_.unit =
        device() != nullptr ? LengthUnit::Pixel : editor_.session.document().page.get(field::pageUnit);
    preview_->showMessage(tr("Finishing the layout…"));
    composing_.cancel();
    composing_.run(
        [document = editor_.session.snapshot(), media = editor_.session.media(),
         id = device() != nullptr ? device()->id() : QString()](const std::stop_token& stop) {
            return compose(document, *media, {.stop = stop, .device = id}).scene;
        },
        [this](Scene scene) {
            scene_ = std::move(scene);
            refresh();
        },
        [this](const QString& cause) { preview_->showMessage(cause); });
    refresh();
}

void ExportDialog::refresh() {
    for (const auto& refresher : refreshers_)
        refresher();
    const FormatChoice& choice = formatChoice(format_);
    about_->setText(choice.about);
    outcome_->setText(outcome());
    caution_->setText(obstacle().isEmpty() ? cautionAbout(scene_.problems) : obstacle());
    caution_->setVisible(!caution_->text().isEmpty());
    export_->setText(tr("Export %1…").arg(choice.label));
    export_->setEnabled(obstacle().isEmpty());
    if (pageNumber_ < std::ssize(scene_.pages))
        preview_->showPage(scene_.pages[pageNumber_], options_.background);
}

ExportFormat ExportDialog::format() const {
    return formatChoice(format_).format;
}

const Device* ExportDialog::device() const {
    return layout_ > 0 ? &devices_.at(layout_ - 1) : nullptr;
}

Size ExportDialog::pageSize() const {
    return scene_.pages.empty() ? editor_.session.document().pageSize() : scene_.pages.at(pageNumber_).size;
}

QString ExportDialog::outcome() const {
    if (format() == ExportFormat::Html && !devices_.empty())
        return tr("All %1 layouts; each screen gets its own").arg(devices_.size() + 1);
    const QSize pixels = pngPixelsOf(pageSize(), options_.scale);
    QString size = format() == ExportFormat::Png
                       ? describeSize({1.0 * pixels.width(), 1.0 * pixels.height()}, LengthUnit::Pixel)
                       : describePage(pageSize(), options_.unit);
    if (scene_.pages.size() < 2)
        return size;
    const bool fileEach = format() == ExportFormat::Png || format() == ExportFormat::Svg;
    return (fileEach ? tr("%1 files of %2") : tr("%1 pages of %2")).arg(scene_.pages.size()).arg(size);
}

QString ExportDialog::obstacle() const {
    const QString excess = pngExcess(pngPixelsOf(pageSize(), options_.scale));
    return format() == ExportFormat::Png && !excess.isEmpty() ? tr("Choose a smaller scale: %1.").arg(excess)
                                                              : QString();
}

void ExportDialog::keyPressEvent(QKeyEvent* event) {
    // In a field, Return only enters the number.
    const bool inField = qobject_cast<QAbstractSpinBox*>(focusWidget()) != nullptr;
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QDialog::keyPressEvent(event);
    else if (!inField)
        export_->click();
}

void ExportDialog::accept() {
    const QString path = editor_.files.askForTarget(tr("Export"), formatChoice(format_).kind, this);
    if (path.isEmpty())
        return;
    QSettings settings;
    settings.setValue("export/format", format_);
    settings.setValue("export/scale", options_.scale);
    const bool forDevice = device() != nullptr && format() != ExportFormat::Html;
    editor_.files.exportTo(path, options_, forDevice ? device()->id() : QString());
    QDialog::accept();
}

} // namespace inlay::ui
