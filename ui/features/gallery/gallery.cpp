#include "ui/features/gallery/gallery.h"

#include "core/platform/installation.h"
#include "core/support/errors.h"
#include "ui/features/gallery/recent_row.h"
#include "ui/features/gallery/sample_card.h"
#include "ui/shell/editor.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/labels.h"

#include <QGridLayout>

namespace inlay::ui {
namespace {

constexpr int cardSpacing = 20;
constexpr int galleryInset = 40;
constexpr int mostColumns = 4;
constexpr int narrowestCard = 272;
constexpr int widestCard = 348;

QLayout* makeMasthead(const ActionRegistry& actions) {
    QLabel* lead = makeLabel(
        QObject::tr(
            "Infographics laid out by their ink. Pick a sample, or drop pictures, charts or a folder here."),
        "lead");
    lead->setWordWrap(true);
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/inlay.svg").pixmap(64, 64));
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(makeLabel("Inlay", "display"));
    words->addWidget(lead);
    auto* masthead = new QHBoxLayout;
    masthead->setSpacing(8);
    masthead->addWidget(logo);
    masthead->addSpacing(6);
    masthead->addLayout(words, 1);
    masthead->addWidget(makeActionButton(actions.find("file.open"), QObject::tr("Open…")));
    masthead->addWidget(makeActionButton(actions.find("file.new"), QObject::tr("New page"), "primary"));
    return masthead;
}

} // namespace

Gallery::Gallery(Editor& editor)
    : column_(new QWidget), recent_(new RecentRow(editor.files)), grid_(new QGridLayout) {
    setAccessibleName(tr("Sample gallery"));
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    grid_->setSpacing(cardSpacing);
    grid_->setAlignment(Qt::AlignLeft);

    auto* stack = new QVBoxLayout(column_);
    stack->setContentsMargins(0, galleryInset / 2, 0, galleryInset);
    stack->setSpacing(26);
    stack->addStretch(1);
    stack->addLayout(makeMasthead(editor.actions));
    stack->addWidget(recent_);
    stack->addLayout(grid_);
    stack->addStretch(2);

    auto* desk = new QWidget;
    desk->setObjectName("gallery");
    (new QHBoxLayout(desk))->addWidget(column_, 0, Qt::AlignHCenter);
    setWidget(desk);
    addCards(editor);
}

void Gallery::addCards(Editor& editor) {
    try {
        for (const Sample& sample : readSamples(dataPath("samples"))) {
            auto* card = cards_.emplace_back(new SampleCard(sample));
            grid_->addWidget(card);
            connect(card, &SampleCard::clicked, this,
                    [&files = editor.files, sample] { files.openSample(sample.path, sample.title); });
        }
    } catch (const InputError& error) {
        grid_->addWidget(makeLabel(tr("The samples are missing. %1").arg(error.message()), "muted"));
    }
}

void Gallery::arrangeCards() {
    const int room = width() - 2 * galleryInset + cardSpacing;
    const int columns = std::clamp(room / (narrowestCard + cardSpacing), 1,
                                   std::clamp(static_cast<int>(cards_.size()), 2, mostColumns));
    const int pitch = std::clamp(room / columns, narrowestCard + cardSpacing, widestCard + cardSpacing);
    column_->setFixedWidth(columns * pitch - cardSpacing);
    recent_->fitInto(column_->width());
    int place = 0;
    for (SampleCard* card : cards_) {
        card->setCardWidth(pitch - cardSpacing);
        grid_->removeWidget(card);
        grid_->addWidget(card, place / columns, place % columns);
        ++place;
    }
}

void Gallery::resizeEvent(QResizeEvent* event) {
    arrangeCards();
    QScrollArea::resizeEvent(event);
}

void Gallery::showEvent(QShowEvent* /*event*/) {
    arrangeCards();
    recent_->refresh();
    const QSize pixels = QSize(widestCard, widestCard) * devicePixelRatioF();
    for (SampleCard* card : cards_) {
        if (card->hasThumbnail())
            continue;
        thumbnails_.run([sample = card->sample(),
                         pixels](const std::stop_token& stop) { return thumbnailOf(sample, pixels, stop); },
                        [card](const QImage& thumbnail) { card->setThumbnail(thumbnail); },
                        [card](const QString& cause) { card->setToolTip(plainTooltip(cause)); });
    }
}

void Gallery::hideEvent(QHideEvent* /*event*/) {
    // The open document needs the cores more.
    thumbnails_.cancel();
}

} // namespace inlay::ui
