-- +goose Up

ALTER TABLE sections ADD COLUMN reference TEXT NOT NULL DEFAULT '';
ALTER TABLE sections ADD COLUMN credits TEXT NOT NULL DEFAULT '';

CREATE TABLE section_other_columns (
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    heading TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (section, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE saved_lists (
    project INTEGER NOT NULL REFERENCES project DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    per_meeting INTEGER NOT NULL,
    PRIMARY KEY (project, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE saved_list_columns (
    project INTEGER NOT NULL,
    list INTEGER NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    heading TEXT NOT NULL,
    PRIMARY KEY (project, list, position),
    FOREIGN KEY (project, list) REFERENCES saved_lists DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;

CREATE TABLE file_layouts (
    project INTEGER NOT NULL REFERENCES project DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    header TEXT NOT NULL,
    semester TEXT NOT NULL,
    encoding TEXT NOT NULL,
    rounded INTEGER NOT NULL,
    PRIMARY KEY (project, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE file_layout_fields (
    project INTEGER NOT NULL,
    layout INTEGER NOT NULL,
    position INTEGER NOT NULL,
    field TEXT NOT NULL,
    PRIMARY KEY (project, layout, position),
    FOREIGN KEY (project, layout) REFERENCES file_layouts DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;
