with open("0.csv", "wb") as file:
    file.write("pear,3,1234.50\n\"fig, \"\"dried\"\"\",12,\nZoë's plum,-1,0.25\n".encode())
import csv

rows = (
    sc.textFile("0.csv", 2)
    .map(lambda line: next(csv.reader([line])))  # cut at commas outside quotes
    .map(lambda row: (
        row[0],
        int(row[1]),
        float(row[2]) if row[2] else None,
    ))  # keep the columns, and read numbers
)
print(rows.collect())

with open("1.csv", "wb") as file:
    file.write("\ufeffHarvest report, 2024;;\r\n;;\r\nfruit;crates;price\r\npear;3;1.234,50\r\n\"fig, \"\"dried\"\"\";12;\r\nZoë's plum;-1;0,25\r\n".encode())
import csv

rows = (
    sc.textFile("1.csv", 2)
    .map(lambda line: next(csv.reader([line], delimiter=";")))  # cut at semicolons outside quotes
    .filter(lambda row: "".join(row) != "")  # drop blank rows
    .filter(lambda row: row[0] not in ["Harvest report, 2024", "fruit"])  # drop the title and the header
    .map(lambda row: {
        "fruit": row[0],
        "crates": int(row[1]),
        "price": float(row[2].replace(".", "").replace(",", ".")) if row[2] else None,
    })  # name the columns, and read numbers with decimal commas
)
print(rows.collect())

with open("2.csv", "wb") as file:
    file.write("# Exported: 2024-05-01, 10:00\r# Source: orchard; east\rfruit\tcrates\tprice\rpear\t3\t1\u00a0234.50\r\r\"fig, \"\"dried\"\"\"\t12\t\rZoë's plum\t-1\t0.25\rTotal\t3\t1\u00a0234.50\r\t\t\r".encode())
import csv

rows = (
    sc.textFile("2.csv", 2)
    .map(lambda line: next(csv.reader([line], delimiter="\t")))  # cut at tabs outside quotes
    .filter(lambda row: "".join(row) != "")  # drop blank rows
    .zipWithIndex()  # number the rows
    .filter(lambda pair: pair[1] >= 3)  # drop the title and the header
    .keys()  # drop the numbers
    .filter(lambda row: row[0] != "Total")  # drop the row of totals
    .map(lambda row: {
        "fruit": row[0],
        "crates": int(row[1]),
        "price": float(row[2].replace("\u00a0", "")) if row[2] else None,
    })  # name the columns, and read numbers
)
print(rows.collect())

with open("3.csv", "wb") as file:
    file.write("sep=,\n\"fruit\", \"crates\", \"price\", \"\"\n\"pear\", \"3\", \"1234.50\", \"\"\n\"fig, \"\"dried\"\"\", \"12\", \"\", \"\"\n\"Zoë's plum\", \"-1\", \"0.25\", \"\"\n".encode())
import csv

rows = (
    sc.textFile("3.csv", 2)
    .map(lambda line: next(csv.reader([line], skipinitialspace=True)))  # cut at commas outside quotes
    .filter(lambda row: row[0].strip() not in ["sep=", "fruit"])  # drop the title and the header
    .map(lambda row: {
        "fruit": row[0].strip(),
        "crates": int(row[1]),
        "price": float(row[2]) if row[2].strip() else None,
    })  # name the columns, and read numbers
)
print(rows.collect())

with open("4.csv", "wb") as file:
    file.write("\ufefffruit,crates,price\r\npear,3,1234.50\r\n\"fig, \"\"dried\"\"\",12,\r\nZoë's plum,-1,0.25\r\n\"two\r\nlines\",1,2.50\r\n".encode())
import csv
import io

rows = (
    sc.wholeTextFiles("4.csv", 2)
    .flatMap(lambda file: csv.reader(io.StringIO(file[1].lstrip("\ufeff"), newline=None)))  # cut at commas; some fields span lines
    .filter(lambda row: row[0] != "fruit")  # drop the header
    .map(lambda row: {
        "fruit": row[0],
        "crates": int(row[1]),
        "price": float(row[2]) if row[2] else None,
    })  # name the columns, and read numbers
)
print(rows.collect())

with open("5.csv", "wb") as file:
    file.write("fruit|crates\npear|3\nfig|4\n".encode())
rows = (
    sc.textFile("5.csv", 2)
    .map(lambda line: line.split("|"))  # cut at bars
    .filter(lambda row: row[0] != "fruit")  # drop the header
    .map(lambda row: {"fruit": row[0], "crates": int(row[1])})  # name the columns, and read numbers
)
print(rows.collect())
