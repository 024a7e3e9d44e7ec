#pragma once

#include "knowledgebase/model/Examination.h"

#include <functional>

class QWidget;

namespace medview::ui {

/// Opens two of a patient's pictures side by side: at first, one from each of the two latest visits
/// that have any. `visits` are in their order. `bytesOf` takes a SHA-256, and may throw Error.
void showPictureComparison(QWidget *parent, const QList<Examination> &visits,
                           const std::function<QByteArray(const QString &)> &bytesOf);

} // namespace medview::ui
