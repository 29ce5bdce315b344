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

CREATE TABLE file_layout_answers (
    project INTEGER NOT NULL,
    layout INTEGER NOT NULL,
    position INTEGER NOT NULL,
    heading TEXT NOT NULL,
    value TEXT NOT NULL,
    text TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    PRIMARY KEY (project, layout, position),
    FOREIGN KEY (project, layout) REFERENCES file_layouts DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;

CREATE TABLE file_layout_fields (
    project INTEGER NOT NULL,
    layout INTEGER NOT NULL,
    position INTEGER NOT NULL,
    field TEXT NOT NULL,
    PRIMARY KEY (project, layout, position),
    FOREIGN KEY (project, layout) REFERENCES file_layouts DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;

ALTER TABLE instructors ADD COLUMN least_load INTEGER NOT NULL DEFAULT 0;
ALTER TABLE instructors ADD COLUMN most_load INTEGER;
ALTER TABLE instructors ADD COLUMN released_load INTEGER NOT NULL DEFAULT 0;

ALTER TABLE sections ADD COLUMN part TEXT NOT NULL DEFAULT '';
ALTER TABLE sections ADD COLUMN way TEXT NOT NULL DEFAULT '';
ALTER TABLE sections ADD COLUMN goes_with INTEGER REFERENCES sections DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE sections ADD COLUMN most_students INTEGER;
ALTER TABLE sections ADD COLUMN online INTEGER NOT NULL DEFAULT 0;
ALTER TABLE sections ADD COLUMN staff_needed INTEGER;
ALTER TABLE sections ADD COLUMN load INTEGER;
CREATE INDEX sections_by_goes_with ON sections (goes_with);

CREATE TABLE section_kept_for (
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    term INTEGER NOT NULL REFERENCES terms DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (section, position)
) STRICT, WITHOUT ROWID;

ALTER TABLE students ADD COLUMN term INTEGER REFERENCES terms DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE students ADD COLUMN pinned INTEGER NOT NULL DEFAULT 0;
ALTER TABLE students ADD COLUMN stand_in INTEGER NOT NULL DEFAULT 0;

CREATE TABLE requests (
    student INTEGER NOT NULL REFERENCES students DEFERRABLE INITIALLY DEFERRED,
    course INTEGER NOT NULL REFERENCES courses DEFERRABLE INITIALLY DEFERRED,
    priority INTEGER NOT NULL,
    alternative INTEGER REFERENCES courses DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    PRIMARY KEY (student, course)
) STRICT, WITHOUT ROWID;
CREATE INDEX requests_by_course ON requests (course);
CREATE INDEX requests_by_alternative ON requests (alternative) WHERE alternative IS NOT NULL;

CREATE TABLE demand (
    course INTEGER NOT NULL REFERENCES courses DEFERRABLE INITIALLY DEFERRED,
    other_course INTEGER NOT NULL REFERENCES courses DEFERRABLE INITIALLY DEFERRED,
    students INTEGER NOT NULL,
    position INTEGER NOT NULL,
    PRIMARY KEY (course, other_course)
) STRICT, WITHOUT ROWID;
CREATE INDEX demand_by_other_course ON demand (other_course);

CREATE TABLE abilities (
    instructor INTEGER NOT NULL REFERENCES instructors DEFERRABLE INITIALLY DEFERRED,
    course INTEGER NOT NULL REFERENCES courses DEFERRABLE INITIALLY DEFERRED,
    -- Tells apart one instructor's rows for the parts of one course.
    number INTEGER NOT NULL,
    part TEXT NOT NULL,
    cost INTEGER NOT NULL,
    last_time INTEGER NOT NULL,
    position INTEGER NOT NULL,
    PRIMARY KEY (instructor, course, number)
) STRICT, WITHOUT ROWID;
CREATE INDEX abilities_by_course ON abilities (course);

-- A solve rewrites tens of thousands of chosen enrolments, so a row holds a stretch of them,
-- as "student:section,section student:section". Its key is the first.
CREATE TABLE chosen_enrolments (
    student INTEGER NOT NULL,
    section INTEGER NOT NULL,
    enrolments TEXT NOT NULL,
    position INTEGER NOT NULL,
    PRIMARY KEY (student, section)
) STRICT;

CREATE TABLE postings (
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    instructor INTEGER NOT NULL REFERENCES instructors DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    PRIMARY KEY (section, instructor)
) STRICT, WITHOUT ROWID;

-- Enrolments are written as above, and postings as "section:instructor,instructor".
CREATE TABLE run_choices (
    run INTEGER PRIMARY KEY REFERENCES runs DEFERRABLE INITIALLY DEFERRED,
    enrolments TEXT,
    postings TEXT
) STRICT;

ALTER TABLE project ADD COLUMN invigilators_per_room INTEGER NOT NULL DEFAULT 0;
ALTER TABLE project ADD COLUMN students_per_invigilator INTEGER NOT NULL DEFAULT 0;
ALTER TABLE instructors ADD COLUMN most_duties INTEGER;
ALTER TABLE rooms ADD COLUMN exam_seats INTEGER;
ALTER TABLE rooms ADD COLUMN cost INTEGER NOT NULL DEFAULT 0;
ALTER TABLE rooms ADD COLUMN separate INTEGER NOT NULL DEFAULT 0;
ALTER TABLE students ADD COLUMN extra_time INTEGER NOT NULL DEFAULT 0;
ALTER TABLE students ADD COLUMN separate_room INTEGER NOT NULL DEFAULT 0;

CREATE TABLE sittings (
    project INTEGER NOT NULL REFERENCES project DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    date TEXT NOT NULL,
    start_minute INTEGER NOT NULL,
    minutes INTEGER NOT NULL,
    cost INTEGER NOT NULL,
    PRIMARY KEY (project, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE duties (
    day INTEGER NOT NULL,
    start INTEGER NOT NULL,
    room INTEGER NOT NULL REFERENCES rooms DEFERRABLE INITIALLY DEFERRED,
    instructor INTEGER NOT NULL REFERENCES instructors DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    PRIMARY KEY (day, start, room, instructor)
) STRICT, WITHOUT ROWID;

CREATE TABLE run_duties (
    run INTEGER NOT NULL REFERENCES runs DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    day INTEGER NOT NULL,
    start INTEGER NOT NULL,
    room INTEGER NOT NULL,
    instructor INTEGER NOT NULL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;
-- Several departments.
ALTER TABLE project ADD COLUMN handed_back TEXT NOT NULL DEFAULT '';
ALTER TABLE project ADD COLUMN handed_back_at INTEGER NOT NULL DEFAULT 0;
ALTER TABLE departments ADD COLUMN lunch TEXT NOT NULL DEFAULT '';
ALTER TABLE departments ADD COLUMN starts TEXT NOT NULL DEFAULT '';
ALTER TABLE exclusions ADD COLUMN for_courses INTEGER NOT NULL DEFAULT 0;

CREATE TABLE bookings (
    id INTEGER PRIMARY KEY,
    source TEXT NOT NULL,
    label TEXT NOT NULL,
    day TEXT NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    first_period TEXT NOT NULL,
    last_period TEXT NOT NULL,
    weeks TEXT NOT NULL,
    week_numbers INTEGER NOT NULL,
    position INTEGER NOT NULL
) STRICT;

CREATE TABLE booking_holders (
    booking INTEGER NOT NULL REFERENCES bookings DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    holder_kind TEXT NOT NULL,
    holder INTEGER NOT NULL,
    PRIMARY KEY (booking, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE sources (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    file TEXT NOT NULL,
    digest TEXT NOT NULL,
    position INTEGER NOT NULL
) STRICT;

-- The thing is an id in any table, and may have been deleted since.
CREATE TABLE origins (
    source INTEGER NOT NULL REFERENCES sources DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    thing INTEGER NOT NULL,
    name TEXT NOT NULL,
    brought INTEGER NOT NULL,
    placed TEXT NOT NULL,
    PRIMARY KEY (source, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE name_answers (
    id INTEGER PRIMARY KEY,
    holder_kind TEXT NOT NULL,
    theirs TEXT NOT NULL,
    ours TEXT NOT NULL,
    same INTEGER NOT NULL,
    position INTEGER NOT NULL
) STRICT;
