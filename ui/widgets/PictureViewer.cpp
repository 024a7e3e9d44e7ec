#include "ui/widgets/PictureViewer.h"

#include "knowledgebase/exchange/Source.h"
#include "ui/widgets/Panels.h"
#include "ui/widgets/Pictures.h"

#include <QScrollArea>

namespace medview::ui {

PictureViewer::PictureViewer(const PictureModel &model, int row, QWidget *parent)
    : QDialog(parent)
    , m_model(model)
    , m_caption(makeParagraph({}, "heading"))
    , m_canvas(makeLabel())
    , m_area(new QScrollArea)
    , m_zoom(new Segments({tr("Fit"), tr("Actual size")}))
{
    setWindowTitle(tr("Picture"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_canvas->setAlignment(Qt::AlignCenter);
    m_area->setWidget(m_canvas);
    m_area->setWidgetResizable(true);
    QPushButton *previous = makeButton(tr("Previous"));
    QPushButton *next = makeButton(tr("Next"));
    QPushButton *close = makeButton(tr("Close"));
    bindShortcut(previous, Qt::Key_Left);
    bindShortcut(next, Qt::Key_Right);
    previous->setEnabled(model.rowCount() > 1);
    next->setEnabled(model.rowCount() > 1);
    setLayout(
        padded(column({ui::row({{m_caption, 1}, m_zoom, previous, next, close}), {m_area, 1}}, space::medium),
               space::large));
    close->setDefault(true);

    connect(previous, &QPushButton::clicked, this, [this] { showRow(m_row - 1); });
    connect(next, &QPushButton::clicked, this, [this] { showRow(m_row + 1); });
    connect(close, &QPushButton::clicked, this, &QDialog::accept);
    connect(m_zoom, &Segments::changed, this, &PictureViewer::fit);
    connect(&model, &QAbstractItemModel::modelAboutToBeReset, this, &QDialog::reject);
    resize(parent->window()->size() * 0.9);
    layout()->activate();
    showRow(row);
}

void PictureViewer::showRow(int wanted)
{
    const int count = m_model.rowCount();
    m_row = (wanted + count) % count;
    m_caption->setText(
        tr("%1  ·  %2 of %3").arg(m_model.index(m_row).data().toString()).arg(m_row + 1).arg(count));
    try {
        m_picture = QPixmap::fromImage(decodedPicture(m_model.bytesAt(m_row)));
        m_canvas->setText(
            tr("This picture is damaged or too large to be shown. The original is kept as it arrived."));
    } catch (const Error &error) {
        m_picture = {};
        m_canvas->setText(error.message());
    }
    fit();
}

void PictureViewer::fit()
{
    if (m_picture.isNull())
        return;
    const QSize room = m_area->maximumViewportSize() * devicePixelRatioF();
    QPixmap shown = m_zoom->current() == 0
        ? m_picture.scaled(room, Qt::KeepAspectRatio, Qt::SmoothTransformation)
        : m_picture;
    shown.setDevicePixelRatio(devicePixelRatioF());
    m_canvas->setPixmap(shown);
}

void PictureViewer::resizeEvent(QResizeEvent *event)
{
    QDialog::resizeEvent(event);
    fit();
}

} // namespace medview::ui
