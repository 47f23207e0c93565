create table city (id bigint primary key, name varchar(200) not null, plain_name varchar(200) not null, country varchar(200) not null, visited boolean default false not null);
create index city_by_name on city (name, id);
create index city_by_country on city (country, id);
