#pragma once

#include "ui/console/GclaQuery.h"

#include <QAbstractScrollArea>

namespace medview::ui {

/// A proof as logicians draw it: each sequent under a line, with its premises above and the rule's
/// name beside. Ctrl and the wheel, or + and -, change the size.
class ProofView : public QAbstractScrollArea
{
    Q_OBJECT

public:
    ProofView();

    void setProof(QList<ProofStep> steps);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    struct Box
    {
        /// Of the whole subtree: its width, and its left edge from its parent's.
        double width = 0;
        double offset = 0;
        /// These are from the subtree's left edge, and at last from the picture's.
        double textLeft = 0;
        double textRight = 0;
        double lineLeft = 0;
        double lineRight = 0;
    };

    void layOut();
    void place(qsizetype step, const QList<qsizetype> &premises);
    void setZoom(double zoom);
    double rowHeight() const;

    QList<ProofStep> m_steps;
    QList<Box> m_boxes;
    QSizeF m_size;
    double m_zoom = 1;
};

} // namespace medview::ui
