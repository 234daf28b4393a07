create table help_articles (
  id uuid primary key,
  category text not null,
  question text not null,
  answer text not null,
  published boolean not null,
  updated_at timestamptz not null,
  -- Folded by the application, so that beginnings of words match in any language, with or without accents.
  search_words text[] not null,
  search_text tsvector not null generated always as (
    setweight(to_tsvector('english', question), 'A') || setweight(to_tsvector('english', category), 'B')
      || to_tsvector('english', answer)
  ) stored
);
create index help_articles_by_text on help_articles using gin (search_text);
create index help_articles_by_words on help_articles using gin (array_to_tsvector(search_words));
