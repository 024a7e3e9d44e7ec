#pragma once

#include "knowledgebase/model/Examination.h"
#include "knowledgebase/model/Wording.h"

#include <QAbstractListModel>

namespace medview::ui {

/// A protocol as rows, each a heading or a field, with the answers given so far.
class FormModel : public QAbstractListModel
{
    Q_OBJECT

public:
    struct Row
    {
        bool isHeading() const { return field.name.isEmpty(); }

        QString label;
        int section = 0;
        Field field{};
        QStringList values{};
        /// Of a pictures field, beside their names in `values`.
        QList<QByteArray> pictures{};
        QString error{};
    };

    using QAbstractListModel::QAbstractListModel;

    /// Starts an empty form.
    void setProtocol(const Protocol &protocol, const Wording &wording);
    void setWording(const Wording &wording);
    const Protocol &protocol() const { return m_protocol; }
    const Wording &wording() const { return m_wording; }
    const Row &at(int row) const { return m_rows.at(row); }
    QString shown(int row, qsizetype value) const;

    /// Adds the value, or replaces the one there if the field takes only one. A value that the
    /// field cannot take sets the row's error, and gives false.
    bool choose(int row, const QString &value);
    bool addPicture(int row, const QString &path);
    void setNote(int row, const QString &text);
    void removeValue(int row, qsizetype value);
    void setError(int row, const QString &error);

    bool hasAnswers() const;
    /// The nearest field in that direction, or -1.
    int fieldBeside(int row, int direction) const;
    int headingOf(int section) const;
    /// Has no id, patient or date. Throws Error past a limit.
    Examination toExamination() const;
    QList<QByteArray> pictures() const;

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;

private:
    void announce(int row);

    Protocol m_protocol;
    Wording m_wording;
    QList<Row> m_rows;
};

/// "0 to 10", with the unit; empty if the field has neither.
QString describeRange(const Field &field);

} // namespace medview::ui
